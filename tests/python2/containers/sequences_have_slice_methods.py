def show(source):
    try:
        return repr(eval(source))
    except Exception as error:
        return "%s: %s" % (type(error).__name__, error)


print show("[1, 2, 3].__getslice__(-1, 2), (1, 2, 3).__getslice__(1, 99)")  # expect: ([1, 2], (2, 3))
print show("[1].__getslice__(1)")  # expect: TypeError: function takes exactly 2 arguments (1 given)
print show("[1].__getslice__('a', 1)")  # expect: TypeError: an integer is required
print show("[1].__getslice__(1.0, 1)")  # expect: TypeError: integer argument expected, got float
print show("[].__setslice__(0, 0, 1)")  # expect: TypeError: can only assign an iterable
print show("[].__setitem__(slice(0, 0), 1)")  # expect: TypeError: can only assign an iterable
print show("[].__setitem__(slice(0, 0, 2), 1)")  # expect: TypeError: must assign iterable to extended slice
print show("[][0.0]")  # expect: TypeError: list indices must be integers, not float
print show("()['a']")  # expect: TypeError: tuple indices must be integers, not str
print show("[].copy")  # expect: AttributeError: 'list' object has no attribute 'copy'
print show("[].index(1)")  # expect: ValueError: 1 is not in list
print show("[1].index(1, None)")  # expect: TypeError: slice indices must be integers or have an __index__ method
print show("[1].pop('a')")  # expect: TypeError: an integer is required
print show("[1].pop(0.0)")  # expect: TypeError: integer argument expected, got float
print show("[1].insert(None, 1)")  # expect: TypeError: an integer is required
print show("[1].insert(2 ** 70, 1)")  # expect: OverflowError: Python int too large to convert to C long
print show("[1].insert(1)")  # expect: TypeError: insert() takes exactly 2 arguments (1 given)
print show("[].pop(1, 2)")  # expect: TypeError: pop() takes at most 1 argument (2 given)
print show("[].append()")  # expect: TypeError: append() takes exactly one argument (0 given)
print show("[].index()")  # expect: TypeError: index() takes at least 1 argument (0 given)
print show("[1] * 2 ** 70")  # expect: OverflowError: cannot fit 'long' into an index-sized integer
print show("[1][2 ** 70]")  # expect: IndexError: cannot fit 'long' into an index-sized integer
print show("list(sequence='ab'), tuple(sequence='ab')")  # expect: (['a', 'b'], ('a', 'b'))
print show("list(1, 2)")  # expect: TypeError: list() takes at most 1 argument (2 given)
print show("list(x=1)")  # expect: TypeError: 'x' is an invalid keyword argument for this function
print show("hash(slice(1))")  # expect: TypeError: unhashable type
print show("slice(1, 5).indices(3), slice(None, None, -1).indices(3)")  # expect: ((1, 3, 1), (2, -1, -1))
print show("slice()")  # expect: TypeError: slice expected at least 1 arguments, got 0
print show("[type(iter(x)).__name__ for x in [], (), {}, set(), xrange(1), '']")
# expect: ['listiterator', 'tupleiterator', 'dictionary-keyiterator', 'setiterator', 'rangeiterator', 'iterator']
