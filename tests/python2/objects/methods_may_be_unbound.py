def attempt(action):
    try:
        return action()
    except Exception as error:
        return "%s: %s" % (type(error).__name__, error)


import new, types

class Old:
    def f(self, x=1):
        "About f."
        return x
    def __repr__(self): return "old"
class New(object):
    def f(self): return "new"
    @classmethod
    def c(cls): pass
    def __repr__(self): return "new"
class Sub(New):
    g = New.f
class Other(object):
    g = New.f

print Old.f, Old().f, New.f, Sub.f, Sub().f, Sub.c, type(Old.f)
# expect: <unbound method Old.f> <bound method Old.f of old> <unbound method New.f> <unbound method Sub.f> <bound method Sub.f of new> <bound method type.c of <class '__main__.Sub'>> <type 'instancemethod'>
print Old.f.im_self, Old.f.im_class, Sub().f.im_class, Old.f.im_func is Old.__dict__["f"], Sub.c.im_class
# expect: None __main__.Old <class '__main__.Sub'> True <type 'type'>
print Old.f.__name__, Old.f.__doc__, Old.f.func_defaults, Old.f.__self__  # expect: f About f. (1,) None
print Old.f == Old.f, Old.f is Old.f, New.f == Sub.f, Old().f == Old().f, hash(Old.f) == hash(Old.f), Old.f != Old.f
# expect: True False True False True False
print attempt(lambda: Old.f())
# expect: TypeError: unbound method f() must be called with Old instance as first argument (got nothing instead)
print attempt(lambda: Old.f(1))
# expect: TypeError: unbound method f() must be called with Old instance as first argument (got int instance instead)
print attempt(lambda: Old.f(self=Old()))
# expect: TypeError: unbound method f() must be called with Old instance as first argument (got nothing instead)
print attempt(lambda: New.f(Old()))
# expect: TypeError: unbound method f() must be called with New instance as first argument (got Old instance instead)
print attempt(lambda: Sub.f(New()))
# expect: TypeError: unbound method f() must be called with Sub instance as first argument (got New instance instead)
print attempt(lambda: Other().g())
# expect: TypeError: unbound method f() must be called with New instance as first argument (got nothing instead)
print attempt(lambda: setattr(Old.f, "x", 1))  # expect: AttributeError: 'instancemethod' object has no attribute 'x'
print attempt(lambda: setattr(Old.f, "im_self", 1))  # expect: TypeError: readonly attribute
print Old.f(Old(), x=2), Sub().g(), Sub.g, super(Sub, Sub).f
# expect: 2 new <unbound method Sub.f> <unbound method Sub.f>
print types.MethodType(len, "ab")(), types.MethodType(lambda self: 1, 5), new.instancemethod(lambda self: 1, None, int)
# expect: 2 <bound method ?.<lambda> of 5> <unbound method int.<lambda>>
print attempt(lambda: types.MethodType(len, None))  # expect: TypeError: unbound methods must have non-NULL im_class
print New.__dict__["f"].__get__(None, int), New.__dict__["f"].__get__(3, int)
# expect: <unbound method int.f> <bound method int.f of 3>

def function(a, b=2, *rest, **named):
    "About it."
    return lambda: a
function.func_name = "renamed"
function.note = 1
print function.__name__, function.func_doc, function.func_dict, function.func_defaults, function.func_globals is globals()
# expect: renamed About it. {'note': 1} (2,) True
print function.func_code.co_varnames, function.func_code.co_flags, function(1).func_code.co_flags, Old.f.func_code.co_flags
# expect: ('a', 'b', 'rest', 'named') 15 19 67
print function(7).func_closure[0].cell_contents, repr(function).split(" at ")[0]  # expect: 7 <function renamed
print dir(function)
# expect: ['__call__', '__class__', '__closure__', '__code__', '__defaults__', '__delattr__', '__dict__', '__doc__', '__format__', '__get__', '__getattribute__', '__globals__', '__hash__', '__init__', '__module__', '__name__', '__new__', '__reduce__', '__reduce_ex__', '__repr__', '__setattr__', '__sizeof__', '__str__', '__subclasshook__', 'func_closure', 'func_code', 'func_defaults', 'func_dict', 'func_doc', 'func_globals', 'func_name', 'note']
print attempt(lambda: function.__qualname__)
# expect: AttributeError: 'function' object has no attribute '__qualname__'
print attempt(lambda: setattr(function, "func_globals", {}))  # expect: TypeError: readonly attribute
print attempt(lambda: setattr(function, "func_defaults", 1))
# expect: TypeError: __defaults__ must be set to a tuple object
