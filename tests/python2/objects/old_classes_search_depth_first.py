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
print d.who(), Mixed().who()  # expect: A A
print type(d), type(D), type(Mixed), d.__class__, D.__name__, D.__module__
# expect: <type 'instance'> <type 'classobj'> <type 'type'> __main__.D D __main__
print [c.__name__ for c in Mixed.__mro__], [c.__name__ for c in D.__bases__], A.__bases__
# expect: ['Mixed', 'D', 'B', 'A', 'C', 'N', 'object'] ['B', 'C'] ()
print repr(D).split(" at ")[0], repr(d).split(" at ")[0], A.__doc__, B.__doc__
# expect: <class __main__.D <__main__.D instance About A. None
print isinstance(d, A), isinstance(d, object), isinstance(d, types.InstanceType), isinstance(D, type), isinstance(D, object)
# expect: True True True False True
print issubclass(D, A), issubclass(A, D), issubclass(D, object), issubclass(Mixed, A), issubclass(D, (int, (C,)))
# expect: True False False True True
print isinstance(Mixed(), A), isinstance(Mixed(), types.InstanceType), isinstance(1, A), issubclass(int, A)
# expect: True False False False
print dir(A), dir(d), sorted(A.__dict__), type(A.__dict__), vars(d)
# expect: ['__doc__', '__module__', 'who'] ['__doc__', '__module__', 'who'] ['__doc__', '__module__', 'who'] <type 'dict'> {}
print attempt(lambda: d.x)  # expect: AttributeError: D instance has no attribute 'x'
print attempt(lambda: D.x)  # expect: AttributeError: class D has no attribute 'x'
print attempt(lambda: D.__class__)  # expect: AttributeError: class D has no attribute '__class__'
print attempt(lambda: D.__mro__)  # expect: AttributeError: class D has no attribute '__mro__'
print attempt(lambda: D.__init__)  # expect: AttributeError: class D has no attribute '__init__'
print attempt(lambda: d.__repr__)  # expect: AttributeError: D instance has no attribute '__repr__'
print attempt(lambda: d.__name__)  # expect: AttributeError: D instance has no attribute '__name__'
print attempt(lambda: delattr(d, "x"))  # expect: AttributeError: D instance has no attribute 'x'
print attempt(lambda: delattr(D, "x"))  # expect: AttributeError: class D has no attribute 'x'
print attempt(lambda: D(1))  # expect: TypeError: this constructor takes no arguments
print attempt(lambda: D[0])  # expect: TypeError: 'classobj' object has no attribute '__getitem__'
print attempt(lambda: super(D, d))  # expect: TypeError: super() argument 1 must be type, not classobj
print attempt(lambda: setattr(d, "__class__", N))  # expect: TypeError: __class__ must be set to a class
print attempt(lambda: setattr(d, "__dict__", 1))  # expect: TypeError: __dict__ must be set to a dictionary
print attempt(lambda: setattr(D, "__bases__", (N,)))  # expect: TypeError: __bases__ items must be classes
print attempt(lambda: type("X", (A,), {}))  # expect: TypeError: a new-style class can't have only classic bases
D.__bases__ = (C, B)
print d.who()  # expect: C
D.__dict__["who"] = lambda self: "through the dict"
print d.who()  # expect: through the dict
del D.__dict__["who"]
print d.who()  # expect: C
d.__class__ = A
print d.who(), d.__class__.__name__  # expect: A A
A.__name__ = "Renamed"
print A, attempt(lambda: d.x)  # expect: __main__.Renamed AttributeError: Renamed instance has no attribute 'x'
print types.ClassType("Made", (), {"x": 1})().x, types.InstanceType(A, {"y": 2}).y  # expect: 1 2

class Returns:
    def __init__(self): return 1
print attempt(Returns)  # expect: TypeError: __init__() should return None

class WithProperty:
    @property
    def p(self): return "computed"
    @staticmethod
    def s(): return "static"
    @classmethod
    def c(cls): return cls.__name__
w = WithProperty()
print w.p, w.s(), w.c(), WithProperty.s(), WithProperty.c()  # expect: computed static WithProperty static WithProperty
w.p = "stored"
print w.p, WithProperty().p, w.__dict__  # expect: stored computed {'p': 'stored'}

class Borg:
    shared = {}
    def __init__(self): self.__dict__ = self.shared
Borg().x = 5
print Borg().x  # expect: 5
