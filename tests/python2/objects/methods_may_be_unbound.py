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
print Old.f.im_self, Old.f.im_class, Sub().f.im_class, Old.f.im_func is Old.__dict__["f"], Sub.c.im_class
print Old.f.__name__, Old.f.__doc__, Old.f.func_defaults, Old.f.__self__
print Old.f == Old.f, Old.f is Old.f, New.f == Sub.f, Old().f == Old().f, hash(Old.f) == hash(Old.f), Old.f != Old.f
print attempt(lambda: Old.f())
print attempt(lambda: Old.f(1))
print attempt(lambda: Old.f(self=Old()))
print attempt(lambda: New.f(Old()))
print attempt(lambda: Sub.f(New()))
print attempt(lambda: Other().g())
print attempt(lambda: setattr(Old.f, "x", 1))
print attempt(lambda: setattr(Old.f, "im_self", 1))
print Old.f(Old(), x=2), Sub().g(), Sub.g, super(Sub, Sub).f
print types.MethodType(len, "ab")(), types.MethodType(lambda self: 1, 5), new.instancemethod(lambda self: 1, None, int)
print attempt(lambda: types.MethodType(len, None))
print New.__dict__["f"].__get__(None, int), New.__dict__["f"].__get__(3, int)

def function(a, b=2, *rest, **named):
    "About it."
    return lambda: a
function.func_name = "renamed"
function.note = 1
print function.__name__, function.func_doc, function.func_dict, function.func_defaults, function.func_globals is globals()
print function.func_code.co_varnames, function.func_code.co_flags, function(1).func_code.co_flags, Old.f.func_code.co_flags
print function(7).func_closure[0].cell_contents, repr(function).split(" at ")[0]
print dir(function)
print attempt(lambda: function.__qualname__)
print attempt(lambda: setattr(function, "func_globals", {}))
print attempt(lambda: setattr(function, "func_defaults", 1))
