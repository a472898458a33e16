def attempt(action):
    try:
        return action()
    except Exception as error:
        return "%s: %s" % (type(error).__name__, error)


import sys

class Meta(type):
    def __new__(meta, name, bases, namespace):
        namespace["tag"] = name.lower()
        return type.__new__(meta, name, bases, namespace)
class Tagged:
    __metaclass__ = Meta
class Child(Tagged): pass
class Hook:
    def __metaclass__(name, bases, namespace): return name, bases, sorted(namespace)
print Child.tag, type(Child), Child.__bases__, Tagged.__bases__, Hook
print int, type, object, ValueError, int.__module__, len.__module__, len.__self__, type(None), type(len), type(sys)
print dir(object)
print dir(None) == dir(object), dir(Ellipsis) == dir(object)

class Equal(object):
    def __eq__(self, other): return True
    def __set_name__(self, *rest): raise SystemExit
    def __init_subclass__(cls): raise SystemExit
class Holder(Equal):
    item = Equal()
print Equal() == Equal(), Equal() != Equal(), len({Equal(), Equal()}), sorted(Equal.__dict__)
print attempt(lambda: Equal.__qualname__), attempt(lambda: Equal().__lt__)
print attempt(lambda: setattr(Equal, "__doc__", "x"))
print attempt(lambda: setattr(int, "x", 1))
print attempt(lambda: setattr(object(), "x", 1))
print attempt(lambda: delattr(Equal(), "x"))
print attempt(lambda: setattr(Equal(), "__class__", 1))
print attempt(lambda: setattr(Equal, "__mro__", 1))
print attempt(lambda: sys.nothing)

class Truth(object):
    def __init__(self, value): self.value = value
    def __nonzero__(self): return self.value
    def __bool__(self): return True
    def __str__(self): return "truth"
print bool(Truth(0)), bool(Truth(2)), attempt(lambda: bool(Truth("a"))), format(Truth(0), "*^9"), bool(None), not NotImplemented

class Slotted(object):
    __slots__ = ("a", "b")
    b = 1
    p = property()
slotted = Slotted()
print attempt(lambda: slotted.a), attempt(lambda: setattr(slotted, "b", 1)), attempt(lambda: setattr(slotted, "c", 1))
print attempt(lambda: slotted.p), attempt(lambda: setattr(slotted, "p", 1)), attempt(lambda: delattr(slotted, "p"))
print attempt(lambda: setattr(property(), "fget", 1))

def define(*bases):
    class Defined(bases[0], bases[1]): pass
print repr(attempt(lambda: define(Equal, Equal)))
print repr(attempt(lambda: define(bool, Equal)))
print repr(attempt(lambda: define(int, str)))
print repr(attempt(lambda: define(object, Equal)).split(" for ")[0])

class Failing(object):
    @property
    def broken(self): return 1 / 0
    def __dir__(self): return ("a",)
print hasattr(Failing(), "broken"), attempt(lambda: dir(Failing()))
print Truth(1).__reduce_ex__(2)[1:], Truth(1).__reduce__()[1:]
print super(Holder, Holder()), repr(staticmethod(len)).split(" at ")[0]

__metaclass__ = type
class Implied: pass
print Implied, Implied.__mro__
