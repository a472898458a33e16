import bisect
import collections
import functools
import heapq
from collections import Counter, OrderedDict, defaultdict, deque, namedtuple
from UserDict import UserDict
from UserList import UserList

Point = namedtuple("Point", "x y")


@functools.total_ordering
class Rank(object):
    def __eq__(self, other):
        return True

    def __lt__(self, other):
        return False


def show(source):
    try:
        return repr(eval(source))
    except Exception as error:
        return "%s: %s" % (type(error).__name__, error)


print show("deque('ab', 3), deque([1]).__reduce__(), 1 in deque([1]), type(iter(deque()))")
# expect: (deque(['a', 'b'], maxlen=3), (<type 'collections.deque'>, ([1],)), True, <type 'deque_iterator'>)
print show("deque().index")  # expect: AttributeError: 'collections.deque' object has no attribute 'index'
print show("deque() + deque()")
# expect: TypeError: unsupported operand type(s) for +: 'collections.deque' and 'collections.deque'
print show("deque().remove(1)")  # expect: ValueError: deque.remove(x): x not in deque
print show("deque().pop()")  # expect: IndexError: pop from an empty deque
print show("deque([1])[1:]")  # expect: TypeError: sequence index must be integer, not 'slice'
print show("deque(maxlen='a')")  # expect: TypeError: an integer is required
print show("deque().rotate('a')")  # expect: TypeError: an integer is required
print show("defaultdict(list, a=[1], i=[2]), defaultdict(int, {1: 2}).copy()")
# expect: (defaultdict(<type 'list'>, {'i': [2], 'a': [1]}), defaultdict(<type 'int'>, {1: 2}))
print show("defaultdict(1)")  # expect: TypeError: first argument must be callable or None
print show("OrderedDict([('b', 1), ('a', 2)]), OrderedDict(a=1, i=2, q=3, self=4), OrderedDict()")
# expect: (OrderedDict([('b', 1), ('a', 2)]), OrderedDict([('q', 3), ('i', 2), ('self', 4), ('a', 1)]), OrderedDict())
print show("OrderedDict.fromkeys('cab').popitem(), OrderedDict.fromkeys('cab').popitem(False), dict(OrderedDict.fromkeys('cab'))")
# expect: (('b', None), ('c', None), {'a': None, 'c': None, 'b': None})
print show("OrderedDict.fromkeys('ab') == OrderedDict.fromkeys('ba'), OrderedDict.fromkeys('ab') == dict.fromkeys('ba')")
# expect: (False, True)
print show("OrderedDict(a=1).viewitems(), OrderedDict(a=1).__reduce__(), OrderedDict.__mro__")
# expect: (ItemsView(OrderedDict([('a', 1)])), (<class 'collections.OrderedDict'>, ([['a', 1]],)), (<class 'collections.OrderedDict'>, <type 'dict'>, <type 'object'>))
print show("OrderedDict().popitem()")  # expect: KeyError: 'dictionary is empty'
print show("OrderedDict(1, 2)")  # expect: TypeError: expected at most 1 arguments, got 2
print show("Counter('abracadabra'), Counter('abracadabra').most_common(3), Counter(self=1, iterable=2)")
# expect: (Counter({'a': 5, 'r': 2, 'b': 2, 'c': 1, 'd': 1}), [('a', 5), ('r', 2), ('b', 2)], Counter({'iterable': 2, 'self': 1}))
print show("Counter('aab') - Counter('ab'), Counter('aab') | Counter('bbc'), list(Counter(a=2, i=1).elements())")
# expect: (Counter({'a': 1}), Counter({'a': 2, 'b': 2, 'c': 1}), ['i', 'a', 'a'])
print show("Point(1, y=2), Point(1, 2)._asdict(), Point(1, 2)._replace(x=5), Point._make('ab').y")
# expect: (Point(x=1, y=2), OrderedDict([('x', 1), ('y', 2)]), Point(x=5, y=2), 'b')
print show("Point(1)")  # expect: TypeError: __new__() takes exactly 3 arguments (2 given)
print show("namedtuple('P', 'x def')")  # expect: ValueError: Type names and field names cannot be a keyword: 'def'
print show("isinstance({}.viewkeys(), collections.Set), isinstance(xrange(1), collections.Sequence)")
# expect: (True, True)
print show("[isinstance(x, collections.Hashable) for x in [], (), {}, set(), slice(1)]")
# expect: [False, True, False, False, True]
print show("heapq.nsmallest(2, [3, 1.0, 1, 2]), heapq.nlargest(2, iter('abc'), key=ord), list(heapq.merge([1, 3], [2]))")
# expect: ([1.0, 1], ['c', 'b'], [1, 2, 3])
print show("heapq.heappop([])")  # expect: IndexError: index out of range
print show("heapq.heappush((), 1)")  # expect: TypeError: heap argument must be a list
print show("bisect.bisect([1, 2, 2], 2), bisect.bisect_left([1, 2, 2], 2, hi=1)")  # expect: (3, 1)
print show("bisect.bisect([], 1, -1)")  # expect: ValueError: lo must be non-negative
print show("bisect.bisect([], 1, 0, None)")  # expect: TypeError: an integer is required
print show("functools.partial(functools.partial(max, 1), 2).args, functools.partial(int, base=2)('11')")
# expect: ((2,), 3)
print show("functools.reduce(max, [1, 2]), sorted([1, 2], key=functools.cmp_to_key(lambda a, b: b - a))")
# expect: (2, [2, 1])
print show("Rank() != Rank(), Rank() >= Rank()")  # expect: (False, True)
print show("UserDict({1: 2}, self=3), UserList([1, 2, 3])[1:] + [4]")  # expect: ({1: 2, 'self': 3}, [2, 3, 4])
