def attempt(action):
    try:
        return action()
    except Exception as error:
        return "%s: %s" % (type(error).__name__, error)


import __future__, abc, contextlib, copy, copy_reg, gc, inspect, keyword, new, thread, types, weakref

print sorted(types.__all__)
print [getattr(types, name) for name in sorted(types.__all__)]
print keyword.iskeyword("print"), __future__.division.compiler_flag, new.module("m"), new.classobj, gc.get_threshold()

class Shape:
    __metaclass__ = abc.ABCMeta
    @abc.abstractmethod
    def area(self): pass
    @abc.abstractproperty
    def name(self): pass
class Old:
    def __init__(self): self.items = [[1]]
    def method(self, a, b=2, *rest, **named): "About it."
class New(object):
    __slots__ = ("items",)
Shape.register(Old)
print attempt(Shape), isinstance(Old(), Shape), issubclass(Old, Shape), isinstance(1, Shape)

slotted = New()
slotted.items = [[1]]
for original in Old(), slotted:
    shallow, deep = copy.copy(original), copy.deepcopy(original)
    print shallow.items is original.items, deep.items[0] is original.items[0], deep.items, deep.__class__
print copy.deepcopy({1: (u"a", 2L, {3})}), repr(copy.copy(KeyError(1)))

old = Old()
reference, proxy = weakref.ref(old), weakref.proxy(old)
print reference() is old, proxy.items, type(reference), type(proxy), weakref.WeakValueDictionary(self=old).keys()
print attempt(lambda: weakref.ref(1)), weakref.WeakKeyDictionary({old: 1}).values(), len(weakref.WeakSet([old]))

lock = thread.allocate_lock()
with lock:
    print lock.locked(), lock.acquire(0), type(lock)
print attempt(lock.release), thread.error

@contextlib.contextmanager
def swallowing():
    try:
        yield "in"
    except KeyError as error:
        print repr(error)
with contextlib.nested(swallowing(), swallowing()) as values:
    raise KeyError(values)

print inspect.getargspec(Old.method), inspect.getdoc(Old.method), inspect.isclass(Old), inspect.ismethod(Old.method)
print [name for name, _ in inspect.getmembers(Old)], inspect.getmro(New), sorted(inspect.getcallargs(old.method, 1))
print inspect.getsource(Old.method).strip()
print inspect.currentframe().f_code.co_name, inspect.stack()[0][3], inspect.isgeneratorfunction(attempt)
