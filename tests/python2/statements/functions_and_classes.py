def nested(a, (b, (c, d)), (e,)=[5]):
    """  Kept
        as written."""
    return a + b + c + d + e


print nested(1, (2, (3, 4))), (lambda (x, y): x * y)((2, 3)), repr(nested.__doc__)
# expect: 15 6 '  Kept\n        as written.'
print nested.func_code.co_varnames  # expect: ('a', '.1', '.2', 'b', 'c', 'd', 'e')


class New(object):
    u"Text."

    def cell(self):
        return __class__

    def parent(self):
        return super().__init__()


print sorted(New.__dict__), repr(New.__doc__)
# expect: ['__dict__', '__doc__', '__module__', '__weakref__', 'cell', 'parent'] u'Text.'


def unbound():
    x += 1


def message(function, *args):
    try:
        function(*args)
    except Exception, error:
        return "%s: %s" % (type(error).__name__, error)


print message(New().cell)  # expect: NameError: global name '__class__' is not defined
print message(New().parent)  # expect: TypeError: super() takes at least 1 argument (0 given)
print message(unbound)  # expect: UnboundLocalError: local variable 'x' referenced before assignment
print message(nested, 1, ())  # expect: ValueError: need more than 0 values to unpack
print message(nested, 1, (1,))  # expect: ValueError: need more than 1 value to unpack
print message(nested, 1, (1, 2, 3))  # expect: ValueError: too many values to unpack
print message(nested, 1, 2)  # expect: TypeError: 'int' object is not iterable
print message(lambda: nested(*1))  # expect: TypeError: nested() argument after * must be an iterable, not int
print message(lambda: nested(a=1, **{"a": 2}))
# expect: TypeError: nested() got multiple values for keyword argument 'a'


def ends_early():
    yield 1
    raise StopIteration


print list(ends_early())  # expect: [1]
