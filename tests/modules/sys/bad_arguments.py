import sys


class Text(str):
    pass


for action in (
    lambda: sys.setrecursionlimit(0),
    lambda: sys.setrecursionlimit(2**40),
    lambda: sys.setrecursionlimit("1"),
    lambda: sys.set_int_max_str_digits(5),
    lambda: sys._getframe(5000),
    lambda: sys.intern(1),
    lambda: sys.intern(Text()),
    lambda: sys.exit(1, 2),
    lambda: type(sys.flags)(),
    lambda: sys.unraisablehook(1),
    lambda: __import__(1),
    lambda: __import__("a", level=-1),
    lambda: __import__("a", level=1),
    lambda: __import__("a", {}, level=1),
    lambda: __import__("json", fromlist=[1]),
):
    try:
        action()
    except Exception as error:
        print(repr(error))
# expect: ValueError('recursion limit must be greater or equal than 1')
# expect: OverflowError('Python int too large to convert to C int')
# expect: TypeError("'str' object cannot be interpreted as an integer")
# expect: ValueError('maxdigits must be 0 or larger than 640')
# expect: ValueError('call stack is not deep enough')
# expect: TypeError('intern() argument must be str, not int')
# expect: TypeError("can't intern Text")
# expect: TypeError('exit expected at most 1 argument, got 2')
# expect: TypeError("cannot create 'sys.flags' instances")
# expect: TypeError('sys.unraisablehook argument type must be UnraisableHookArgs')
# expect: TypeError('module name must be a string')
# expect: ValueError('level must be >= 0')
# expect: KeyError("'__name__' not in globals")
# expect: KeyError("'__name__' not in globals")
# expect: TypeError("Item in ``from list'' must be str, not int")
sys.set_int_max_str_digits(0)
print(len(str(10**5000)), sys.get_int_max_str_digits())  # expect: 5001 0
