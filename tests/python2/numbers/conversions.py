def attempt(f, *args):
    try:
        return repr(f(*args))
    except (TypeError, ValueError, AttributeError, ZeroDivisionError) as error:
        return "%s: %s" % (type(error).__name__, error)
class Old:
    pass
class New(object):
    def __long__(self):
        return 3
    def __hex__(self):
        return "hex"
print attempt(int, "- 12"), attempt(int, "010", 0), attempt(long, "0xffL", 16), attempt(int, 1e19)
# expect: -12 8 255L 10000000000000000000L
print attempt(int, "1L")  # expect: ValueError: invalid literal for int() with base 10: '1L'
print attempt(int, "1_0")  # expect: ValueError: invalid literal for int() with base 10: '1_0'
print attempt(float, "1x")  # expect: ValueError: invalid literal for float(): 1x
print attempt(float, "x")  # expect: ValueError: could not convert string to float: x
print attempt(long, New()), attempt(hex, New())  # expect: 3L 'hex'
print attempt(oct, New())  # expect: TypeError: oct() argument can't be converted to oct
print attempt(int, Old())  # expect: AttributeError: Old instance has no attribute '__trunc__'
print attempt(float, Old())  # expect: AttributeError: Old instance has no attribute '__float__'
print attempt(float, 1j)  # expect: TypeError: can't convert complex to float
print attempt(divmod, 1L, 0)  # expect: ZeroDivisionError: long division or modulo by zero
print attempt(pow, -8, 0.5)  # expect: ValueError: negative number cannot be raised to a fractional power
print attempt(pow, 2, -1, 5)  # expect: TypeError: pow() 2nd argument cannot be negative when 3rd argument specified
