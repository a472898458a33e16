def attempt(action):
    try:
        return action()
    except Exception as error:
        return "%s: %s" % (type(error).__name__, error)


import types

class A:
    "About A."
    def who(self): return "A"
class B(A): pass
class C(A):
    def who(self): return "C"
class D(B, C): pass
class N(object):
    def who(self): return "N"
class Mixed(D, N): pass

d = D()
print d.who(), Mixed().who()
print type(d), type(D), type(Mixed), d.__class__, D.__name__, D.__module__
print [c.__name__ for c in Mixed.__mro__], [c.__name__ for c in D.__bases__], A.__bases__
print repr(D).split(" at ")[0], repr(d).split(" at ")[0], A.__doc__, B.__doc__
print isinstance(d, A), isinstance(d, object), isinstance(d, types.InstanceType), isinstance(D, type), isinstance(D, object)
print issubclass(D, A), issubclass(A, D), issubclass(D, object), issubclass(Mixed, A), issubclass(D, (int, (C,)))
print isinstance(Mixed(), A), isinstance(Mixed(), types.InstanceType), isinstance(1, A), issubclass(int, A)
print dir(A), dir(d), sorted(A.__dict__), type(A.__dict__), vars(d)
print attempt(lambda: d.x)
print attempt(lambda: D.x)
print attempt(lambda: D.__class__)
print attempt(lambda: D.__mro__)
print attempt(lambda: D.__init__)
print attempt(lambda: d.__repr__)
print attempt(lambda: d.__name__)
print attempt(lambda: delattr(d, "x"))
print attempt(lambda: delattr(D, "x"))
print attempt(lambda: D(1))
print attempt(lambda: D[0])
print attempt(lambda: super(D, d))
print attempt(lambda: setattr(d, "__class__", N))
print attempt(lambda: setattr(d, "__dict__", 1))
print attempt(lambda: setattr(D, "__bases__", (N,)))
print attempt(lambda: type("X", (A,), {}))
D.__bases__ = (C, B)
print d.who()
D.__dict__["who"] = lambda self: "through the dict"
print d.who()
del D.__dict__["who"]
print d.who()
d.__class__ = A
print d.who(), d.__class__.__name__
A.__name__ = "Renamed"
print A, attempt(lambda: d.x)
print types.ClassType("Made", (), {"x": 1})().x, types.InstanceType(A, {"y": 2}).y

class Returns:
    def __init__(self): return 1
print attempt(Returns)

class WithProperty:
    @property
    def p(self): return "computed"
    @staticmethod
    def s(): return "static"
    @classmethod
    def c(cls): return cls.__name__
w = WithProperty()
print w.p, w.s(), w.c(), WithProperty.s(), WithProperty.c()
w.p = "stored"
print w.p, WithProperty().p, w.__dict__

class Borg:
    shared = {}
    def __init__(self): self.__dict__ = self.shared
Borg().x = 5
print Borg().x
