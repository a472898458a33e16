def show(source):
    try:
        return repr(eval(source))
    except Exception as error:
        return "%s: %s" % (type(error).__name__, error)


print show("map(abs, [-1, 2]), map(None, 'ab'), map(None, 'ab', [1]), map(lambda *a: a, [1, 2], (3,), [])")
# expect: ([1, 2], ['a', 'b'], [('a', 1), ('b', None)], [(1, 3, None), (2, None, None)])
print show("map(abs, 1)")  # expect: TypeError: argument 2 to map() must support iteration
print show("map(None, 1)")  # expect: TypeError: 'int' object is not iterable
print show("map(abs, [], 1)")  # expect: TypeError: argument 3 to map() must support iteration
print show("map(abs)")  # expect: TypeError: map() requires at least two args
print show("map(1, [1])")  # expect: TypeError: 'int' object is not callable
print show("filter(None, [0, 1]), filter(None, (0, 1)), filter(str.isdigit, 'a1b2'), filter(None, u'ab'), filter(bool, {1: 0})")
# expect: ([1], (1,), '12', u'ab', [1])
print show("filter(None, 1)")  # expect: TypeError: 'int' object is not iterable
print show("filter(None)")  # expect: TypeError: filter expected 2 arguments, got 1
print show("zip(), zip('ab'), zip([1, 2], (3, 4, 5)), zip([1], [2], [3]), zip('ab', xrange(9))")
# expect: ([], [('a',), ('b',)], [(1, 3), (2, 4)], [(1, 2, 3)], [('a', 0), ('b', 1)])
print show("zip([], 1)")  # expect: TypeError: zip argument #2 must support iteration
print show("zip([], strict=True)")  # expect: TypeError: zip() takes no keyword arguments
print show("reduce(lambda a, b: a * b, range(1, 6)), reduce(max, [], 1)")  # expect: (120, 1)
print show("reduce(max, [])")  # expect: TypeError: reduce() of empty sequence with no initial value
print show("reduce(max, 1)")  # expect: TypeError: reduce() arg 2 must support iteration
print show("reduce(max)")  # expect: TypeError: reduce expected at least 2 arguments, got 1
print show("min(3, 1, 2), max('ab', 'c', key=len), max([1, 'a', None]), min([1, 'a', None])")
# expect: (1, 'ab', 'a', None)
print show("min([])")  # expect: ValueError: min() arg is an empty sequence
print show("min()")  # expect: TypeError: min expected 1 arguments, got 0
print show("min(1)")  # expect: TypeError: 'int' object is not iterable
print show("min([], default=1)")  # expect: TypeError: min() got an unexpected keyword argument
print show("max([1], key=None)")  # expect: TypeError: 'NoneType' object is not callable
print show("list(enumerate('ab', 1)), list(enumerate(sequence='a', start=2 ** 63))")
# expect: ([(1, 'a'), (2, 'b')], [(9223372036854775808L, 'a')])
print show("enumerate()")  # expect: TypeError: Required argument 'sequence' (pos 1) not found
print show("enumerate([], 1.0)")  # expect: TypeError: 'float' object cannot be interpreted as an index
print show("reversed({})")  # expect: TypeError: argument to reversed() must be a sequence
print show("reversed(set())")  # expect: TypeError: argument to reversed() must be a sequence
print show("any([0, 1]), all([])")  # expect: (True, True)
print show("next([])")  # expect: TypeError: list object is not an iterator
print show("iter(1, 2)")  # expect: TypeError: iter(v, w): v must be callable
