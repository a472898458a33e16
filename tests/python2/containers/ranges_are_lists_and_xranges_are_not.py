def show(source):
    try:
        return repr(eval(source))
    except Exception as error:
        return "%s: %s" % (type(error).__name__, error)


print show("range(3), range(1, 9, 3), range(3, 0, -1), range(True), range(2L)")
# expect: ([0, 1, 2], [1, 4, 7], [3, 2, 1], [0], [0, 1])
print show("range(2 ** 63, 2 ** 63 + 2), range(0, 2 ** 64, 2 ** 63)")
# expect: ([9223372036854775808L, 9223372036854775809L], [0L, 9223372036854775808L])
print show("range(1.0)")  # expect: TypeError: range() integer end argument expected, got float.
print show("range('a', 1)")  # expect: TypeError: range() integer start argument expected, got str.
print show("range(1, 2, None)")  # expect: TypeError: range() integer step argument expected, got NoneType.
print show("range(1, 2, 0)")  # expect: ValueError: range() step argument must not be zero
print show("range()")  # expect: TypeError: range expected at least 1 arguments, got 0
print show("range(1, 2, 3, 4)")  # expect: TypeError: range expected at most 3 arguments, got 4
print show("range(x=1)")  # expect: TypeError: range() takes no keyword arguments
print show("range(2 ** 64)")  # expect: OverflowError: range() result has too many items
print show("range")  # expect: <built-in function range>
print show("xrange(3), xrange(1, 10, 4), xrange(5, 1), xrange(0, 3, 1), xrange(5, 0, -2)")
# expect: (xrange(3), xrange(1, 13, 4), xrange(5, 5), xrange(3), xrange(5, -1, -2))
print show("xrange(5)[-1], len(xrange(2 ** 62)), 3 in xrange(5), 2.0 in xrange(5), list(reversed(xrange(3)))")
# expect: (4, 4611686018427387904, True, True, [2, 1, 0])
print show("xrange(3) == xrange(3), bool(xrange(0)), xrange(1, 7, 2).__reduce__()")
# expect: (False, False, (<type 'xrange'>, (1, 7, 2)))
print show("xrange(3)[3]")  # expect: IndexError: xrange object index out of range
print show("xrange(3)[1:]")  # expect: TypeError: sequence index must be integer, not 'slice'
print show("xrange(3).start")  # expect: AttributeError: 'xrange' object has no attribute 'start'
print show("xrange()")  # expect: TypeError: xrange() requires 1-3 int arguments
print show("xrange(1.0)")  # expect: TypeError: integer argument expected, got float
print show("xrange('a')")  # expect: TypeError: an integer is required
print show("xrange(2 ** 63)")  # expect: OverflowError: Python int too large to convert to C long
print show("xrange(1, 2, 0)")  # expect: ValueError: xrange() arg 3 must not be zero
print show("xrange(x=1)")  # expect: TypeError: xrange() does not take keyword arguments
print show("[i for i in xrange(9, 0, -4)], [i for i in range(2, 4)]")  # expect: ([9, 5, 1], [2, 3])
