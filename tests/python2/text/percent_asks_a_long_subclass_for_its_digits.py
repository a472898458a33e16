class Odd(long):
    def __str__(self):
        return "-77L"

    def __hex__(self):
        return "0xabL"

    def __oct__(self):
        return "9"


print "%05d %#.3X %x" % (Odd(1), Odd(1), Odd(1))  # expect: -0077 0X0AB ab
try:
    "%o" % Odd(1)
except ValueError as error:
    print error
# expect: %o format: invalid result of __oct__ (type=Odd)


class Plain(long):
    pass


print "%o %#o %#o %5x %+d" % (Plain(8), Plain(8), Plain(0), Plain(-255), Plain(0))  # expect: 10 010 0   -ff +0
