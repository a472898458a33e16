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
# expect: child <class '__main__.Meta'> (<class '__main__.Tagged'>,) (<type 'object'>,) ('Hook', (), ['__metaclass__', '__module__'])
print int, type, object, ValueError, int.__module__, len.__module__, len.__self__, type(None), type(len), type(sys)
# expect: <type 'int'> <type 'type'> <type 'object'> <type 'exceptions.ValueError'> __builtin__ __builtin__ None <type 'NoneType'> <type 'builtin_function_or_method'> <type 'module'>
print dir(object)
# expect: ['__class__', '__delattr__', '__doc__', '__format__', '__getattribute__', '__hash__', '__init__', '__new__', '__reduce__', '__reduce_ex__', '__repr__', '__setattr__', '__sizeof__', '__str__', '__subclasshook__']
print dir(None) == dir(object), dir(Ellipsis) == dir(object)  # expect: True True

class Equal(object):
    def __eq__(self, other): return True
    def __set_name__(self, *rest): raise SystemExit
    def __init_subclass__(cls): raise SystemExit
class Holder(Equal):
    item = Equal()
print Equal() == Equal(), Equal() != Equal(), len({Equal(), Equal()}), sorted(Equal.__dict__)
# expect: True True 2 ['__dict__', '__doc__', '__eq__', '__init_subclass__', '__module__', '__set_name__', '__weakref__']
print attempt(lambda: Equal.__qualname__), attempt(lambda: Equal().__lt__)
# expect: AttributeError: type object 'Equal' has no attribute '__qualname__' AttributeError: 'Equal' object has no attribute '__lt__'
print attempt(lambda: setattr(Equal, "__doc__", "x"))
# expect: AttributeError: attribute '__doc__' of 'type' objects is not writable
print attempt(lambda: setattr(int, "x", 1))  # expect: TypeError: can't set attributes of built-in/extension type 'int'
print attempt(lambda: setattr(object(), "x", 1))  # expect: AttributeError: 'object' object has no attribute 'x'
print attempt(lambda: delattr(Equal(), "x"))  # expect: AttributeError: 'Equal' object has no attribute 'x'
print attempt(lambda: setattr(Equal(), "__class__", 1))
# expect: TypeError: __class__ must be set to new-style class, not 'int' object
print attempt(lambda: setattr(Equal, "__mro__", 1))  # expect: TypeError: readonly attribute
print attempt(lambda: sys.nothing)  # expect: AttributeError: 'module' object has no attribute 'nothing'

class Truth(object):
    def __init__(self, value): self.value = value
    def __nonzero__(self): return self.value
    def __bool__(self): return True
    def __str__(self): return "truth"
print bool(Truth(0)), bool(Truth(2)), attempt(lambda: bool(Truth("a"))), format(Truth(0), "*^9"), bool(None), not NotImplemented
# expect: False True TypeError: __nonzero__ should return bool or int, returned str **truth** False False

class Slotted(object):
    __slots__ = ("a", "b")
    b = 1
    p = property()
slotted = Slotted()
print attempt(lambda: slotted.a), attempt(lambda: setattr(slotted, "b", 1)), attempt(lambda: setattr(slotted, "c", 1))
# expect: AttributeError: a AttributeError: 'Slotted' object attribute 'b' is read-only AttributeError: 'Slotted' object has no attribute 'c'
print attempt(lambda: slotted.p), attempt(lambda: setattr(slotted, "p", 1)), attempt(lambda: delattr(slotted, "p"))
# expect: AttributeError: unreadable attribute AttributeError: can't set attribute AttributeError: can't delete attribute
print attempt(lambda: setattr(property(), "fget", 1))  # expect: TypeError: readonly attribute

def define(*bases):
    class Defined(bases[0], bases[1]): pass
print repr(attempt(lambda: define(Equal, Equal)))
# expect: 'TypeError: Error when calling the metaclass bases\n    duplicate base class Equal'
print repr(attempt(lambda: define(bool, Equal)))
# expect: "TypeError: Error when calling the metaclass bases\n    type 'bool' is not an acceptable base type"
print repr(attempt(lambda: define(int, str)))
# expect: 'TypeError: Error when calling the metaclass bases\n    multiple bases have instance lay-out conflict'
print repr(attempt(lambda: define(object, Equal)).split(" for ")[0])
# expect: 'TypeError: Error when calling the metaclass bases\n    Cannot create a consistent method resolution\norder (MRO)'

class Failing(object):
    @property
    def broken(self): return 1 / 0
    def __dir__(self): return ("a",)
print hasattr(Failing(), "broken"), attempt(lambda: dir(Failing()))
# expect: False TypeError: __dir__() must return a list, not tuple
print Truth(1).__reduce_ex__(2)[1:], Truth(1).__reduce__()[1:]
# expect: ((<class '__main__.Truth'>,), {'value': 1}, None, None) ((<class '__main__.Truth'>, <type 'object'>, None), {'value': 1})
print super(Holder, Holder()), repr(staticmethod(len)).split(" at ")[0]
# expect: <super: <class 'Holder'>, <Holder object>> <staticmethod object

__metaclass__ = type
class Implied: pass
print Implied, Implied.__mro__  # expect: <class '__main__.Implied'> (<class '__main__.Implied'>, <type 'object'>)
