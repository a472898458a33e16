class Old:
    def __enter__(self):
        return 1, 2

    def __exit__(self, kind, value, traceback):
        print "exit", kind, repr(value)
        return True


with Old() as (a, b), Old():
    raise KeyError(a + b)
# expect: exit <type 'exceptions.KeyError'> KeyError(3,)
# expect: exit None None
try:
    with 1:
        pass
except AttributeError, error:
    print error
# expect: __exit__
