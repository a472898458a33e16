def f(a, b=2, /, c=3, *rest, d, e=5, **extra):
    return a, b, c, rest, d, e, extra

def g(a, b, c=0):
    return a, b, c

def h(a, /, *, key):
    pass

print(f(1, d=4), f(1, 2, 3, 4, d=0, a=9), f(*"xy", **{"d": 1}, z=2))
# expect: (1, 2, 3, (), 4, 5, {}) (1, 2, 3, (4,), 0, 5, {'a': 9}) ('x', 'y', 3, (), 1, 5, {'z': 2})
print([g(1, c=n, b=2) for n in range(2)], g(c=1, b=2, a=3), g(1, 2))
# expect: [(1, 2, 0), (1, 2, 1)] (3, 2, 1) (1, 2, 0)
calls = ["g()", "g(1)", "g(1, 2, 3, 4)", "g(1, a=1)", "g(1, 2, cc=1)", "h(1)", "h(a=1, key=2)", "h(1, 2, key=3)", "f()",
         "g(*1)", "g(1, *2)", "g(**1)", "g(a=1, **{'a': 2})", "g(**{1: 2})", "(1)()", "None(1)", "(lambda: 0)(1)"]
for call in calls:
    try:
        eval(call)
    except TypeError as error:
        print(error)
# expect: g() missing 2 required positional arguments: 'a' and 'b'
# expect: g() missing 1 required positional argument: 'b'
# expect: g() takes from 2 to 3 positional arguments but 4 were given
# expect: g() got multiple values for argument 'a'
# expect: g() got an unexpected keyword argument 'cc'. Did you mean 'c'?
# expect: h() missing 1 required keyword-only argument: 'key'
# expect: h() got some positional-only arguments passed as keyword arguments: 'a'
# expect: h() takes 1 positional argument but 2 positional arguments (and 1 keyword-only argument) were given
# expect: f() missing 1 required positional argument: 'a'
# expect: __main__.g() argument after * must be an iterable, not int
# expect: Value after * must be an iterable, not int
# expect: __main__.g() argument after ** must be a mapping, not int
# expect: __main__.g() got multiple values for keyword argument 'a'
# expect: keywords must be strings
# expect: 'int' object is not callable
# expect: 'NoneType' object is not callable
# expect: <lambda>() takes 0 positional arguments but 1 was given
g.__defaults__ = (7, 8, 9)
print(g(), g(0), g(c=0))  # expect: (7, 8, 9) (0, 8, 9) (7, 8, 0)
g.__defaults__ = None
try:
    g(1, 2)
except TypeError as error:
    print(error)
# expect: g() missing 1 required positional argument: 'c'
