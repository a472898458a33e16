import itertools
from itertools import *


def show(source):
    try:
        return repr(eval(source))
    except Exception as error:
        return "%s: %s" % (type(error).__name__, error)


print show("[name for name in dir(itertools) if name[0] != '_']")
# expect: ['chain', 'combinations', 'combinations_with_replacement', 'compress', 'count', 'cycle', 'dropwhile', 'groupby', 'ifilter', 'ifilterfalse', 'imap', 'islice', 'izip', 'izip_longest', 'permutations', 'product', 'repeat', 'starmap', 'takewhile', 'tee']
print show("imap, izip, ifilter, ifilterfalse, izip_longest, type(tee([])[0])")
# expect: (<type 'itertools.imap'>, <type 'itertools.izip'>, <type 'itertools.ifilter'>, <type 'itertools.ifilterfalse'>, <type 'itertools.izip_longest'>, <type 'itertools.tee'>)
print show("list(imap(pow, [2, 3], [2, 2, 2])), list(imap(None, 'ab')), list(izip('ab', count()))")
# expect: ([4, 9], [('a',), ('b',)], [('a', 0), ('b', 1)])
print show("list(ifilter(None, [0, 1])), list(ifilterfalse(None, [0, 1])), list(izip_longest('a', 'bc', fillvalue=0))")
# expect: ([1], [0], [('a', 'b'), (0, 'c')])
print show("imap(abs)")  # expect: TypeError: imap() must have at least two arguments.
print show("izip([], 1)")  # expect: TypeError: izip argument #2 must support iteration
print show("izip_longest([], 1)")  # expect: TypeError: izip_longest argument #2 must support iteration
print show("izip_longest(x=1)")  # expect: TypeError: izip_longest() got an unexpected keyword argument
print show("islice([], -1)")
# expect: ValueError: Stop argument for islice() must be None or an integer: 0 <= x <= maxint.
print show("islice([], -1, 1)")
# expect: ValueError: Indices for islice() must be None or an integer: 0 <= x <= maxint.
print show("islice([], 0, 1, 0)")  # expect: ValueError: Step for islice() must be a positive integer or None.
print show("count(1), count(1, 2), count(1.5), count(2 ** 63), count(5L), count(3).__reduce__()")
# expect: (count(1), count(1, 2), count(1.5), count(9223372036854775808L), count(5L), (<type 'itertools.count'>, (3,)))
print show("count('a')")  # expect: TypeError: a number is required
print show("repeat(1, 2), repeat(1), repeat(1, -1)")  # expect: (repeat(1, 2), repeat(1), repeat(1, 0))
print show("repeat(1, 2.0)")  # expect: TypeError: integer argument expected, got float
print show("[(k, list(g)) for k, g in list(groupby('aabb'))]")  # expect: [('a', []), ('b', ['b'])]
print show("list(product('ab', repeat=2)), list(permutations('abc', 2))[:2], list(combinations('abc', 2))")
# expect: ([('a', 'a'), ('a', 'b'), ('b', 'a'), ('b', 'b')], [('a', 'b'), ('a', 'c')], [('a', 'b'), ('a', 'c'), ('b', 'c')])
print show("combinations('a', -1)")  # expect: ValueError: r must be non-negative
print show("permutations('a', 'b')")  # expect: TypeError: an integer is required
print show("chain().__setstate__")  # expect: AttributeError: 'itertools.chain' object has no attribute '__setstate__'
