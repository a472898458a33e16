class Money:
    def __init__(self, cents):
        self.cents = cents
    def __coerce__(self, other):
        return self.cents, getattr(other, "cents", other)
print Money(3) < Money(4), Money(3) == 3.0, cmp(5L, Money(4))  # expect: True True 1
class Equal(object):
    def __eq__(self, other):
        return True
print Equal() == Equal(), Equal() != Equal()  # expect: True True
class Plain:
    pass
a, b = Plain(), Plain()
print a == b  # expect: False
a.__cmp__ = lambda other: 0
print a == b, b == a  # expect: True True
Plain.__eq__ = lambda self, other: "rich"
print a == b  # expect: rich
print coerce(1, 2.5), coerce(True, 2L), coerce(1, 2j)  # expect: (1.0, 2.5) (1L, 2L) ((1+0j), 2j)
