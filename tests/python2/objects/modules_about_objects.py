def attempt(action):
    try:
        return action()
    except Exception as error:
        return "%s: %s" % (type(error).__name__, error)


import __future__, abc, contextlib, copy, copy_reg, gc, inspect, keyword, new, thread, types, weakref

print sorted(types.__all__)
# expect: ['BooleanType', 'BufferType', 'BuiltinFunctionType', 'BuiltinMethodType', 'ClassType', 'CodeType', 'ComplexType', 'DictProxyType', 'DictType', 'DictionaryType', 'EllipsisType', 'FileType', 'FloatType', 'FrameType', 'FunctionType', 'GeneratorType', 'GetSetDescriptorType', 'InstanceType', 'IntType', 'LambdaType', 'ListType', 'LongType', 'MemberDescriptorType', 'MethodType', 'ModuleType', 'NoneType', 'NotImplementedType', 'ObjectType', 'SliceType', 'StringType', 'StringTypes', 'TracebackType', 'TupleType', 'TypeType', 'UnboundMethodType', 'UnicodeType', 'XRangeType']
print [getattr(types, name) for name in sorted(types.__all__)]
# expect: [<type 'bool'>, <type 'buffer'>, <type 'builtin_function_or_method'>, <type 'builtin_function_or_method'>, <type 'classobj'>, <type 'code'>, <type 'complex'>, <type 'dictproxy'>, <type 'dict'>, <type 'dict'>, <type 'ellipsis'>, <type 'file'>, <type 'float'>, <type 'frame'>, <type 'function'>, <type 'generator'>, <type 'getset_descriptor'>, <type 'instance'>, <type 'int'>, <type 'function'>, <type 'list'>, <type 'long'>, <type 'member_descriptor'>, <type 'instancemethod'>, <type 'module'>, <type 'NoneType'>, <type 'NotImplementedType'>, <type 'object'>, <type 'slice'>, <type 'str'>, (<type 'str'>, <type 'unicode'>), <type 'traceback'>, <type 'tuple'>, <type 'type'>, <type 'instancemethod'>, <type 'unicode'>, <type 'xrange'>]
print keyword.iskeyword("print"), __future__.division.compiler_flag, new.module("m"), new.classobj, gc.get_threshold()
# expect: True 8192 <module 'm' (built-in)> <type 'classobj'> (700, 10, 10)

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
# expect: TypeError: Can't instantiate abstract class Shape with abstract methods area, name True True False

slotted = New()
slotted.items = [[1]]
for original in Old(), slotted:
    shallow, deep = copy.copy(original), copy.deepcopy(original)
    print shallow.items is original.items, deep.items[0] is original.items[0], deep.items, deep.__class__
# expect: True False [[1]] __main__.Old
# expect: True False [[1]] <class '__main__.New'>
print copy.deepcopy({1: (u"a", 2L, {3})}), repr(copy.copy(KeyError(1)))
# expect: {1: (u'a', 2L, set([3]))} KeyError(1,)

old = Old()
reference, proxy = weakref.ref(old), weakref.proxy(old)
print reference() is old, proxy.items, type(reference), type(proxy), weakref.WeakValueDictionary(self=old).keys()
# expect: True [[1]] <type 'weakref'> <type 'weakproxy'> ['self']
print attempt(lambda: weakref.ref(1)), weakref.WeakKeyDictionary({old: 1}).values(), len(weakref.WeakSet([old]))
# expect: TypeError: cannot create weak reference to 'int' object [1] 1

lock = thread.allocate_lock()
with lock:
    print lock.locked(), lock.acquire(0), type(lock)
# expect: True False <type 'thread.lock'>
print attempt(lock.release), thread.error  # expect: error: release unlocked lock <class 'thread.error'>

@contextlib.contextmanager
def swallowing():
    try:
        yield "in"
    except KeyError as error:
        print repr(error)
with contextlib.nested(swallowing(), swallowing()) as values:
    raise KeyError(values)
# expect: KeyError(['in', 'in'],)

print inspect.getargspec(Old.method), inspect.getdoc(Old.method), inspect.isclass(Old), inspect.ismethod(Old.method)
# expect: ArgSpec(args=['self', 'a', 'b'], varargs='rest', keywords='named', defaults=(2,)) About it. True True
print [name for name, _ in inspect.getmembers(Old)], inspect.getmro(New), sorted(inspect.getcallargs(old.method, 1))
# expect: ['__doc__', '__init__', '__module__', 'method'] (<class '__main__.New'>, <type 'object'>) ['a', 'b', 'named', 'rest', 'self']
print inspect.getsource(Old.method).strip()  # expect: def method(self, a, b=2, *rest, **named): "About it."
print inspect.currentframe().f_code.co_name, inspect.stack()[0][3], inspect.isgeneratorfunction(attempt)
# expect: <module> <module> False
