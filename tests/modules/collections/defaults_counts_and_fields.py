import copy
from collections import ChainMap, Counter, defaultdict, namedtuple
from collections.abc import Mapping, MutableSequence
from collections import deque


def failure(action):
    try:
        return action()
    except Exception as error:
        return f"{type(error).__name__}: {error}"


groups = defaultdict(list, a=[1])
groups["b"].append(2)
print(groups, groups.get("c"), copy.deepcopy(groups), groups | {"c": 0}, {"c": 0} | groups, defaultdict())
# expect: defaultdict(<class 'list'>, {'a': [1], 'b': [2]}) None defaultdict(<class 'list'>, {'a': [1], 'b': [2]}) defaultdict(<class 'list'>, {'a': [1], 'b': [2], 'c': 0}) defaultdict(<class 'list'>, {'c': 0, 'a': [1], 'b': [2]}) defaultdict(None, {})
print(Counter("abracadabra").most_common(2), Counter([1, 1.0, True]) - Counter({1: 1}), ChainMap({1: 2}, {3: 4})[3])
# expect: [('a', 5), ('b', 2)] Counter({1: 2}) 4
Point = namedtuple("Point", "x y", defaults=[0])
print(Point(1), Point(1, 2).y, Point(1)._replace(y=5)._asdict(), Point.x, Point.x.__doc__)
# expect: Point(x=1, y=0) 2 {'x': 1, 'y': 5} _tuplegetter(0, 'Alias for field number 0') Alias for field number 0
print(isinstance(deque(), MutableSequence), isinstance(groups, Mapping))  # expect: True True
print(failure(lambda: setattr(Point(1), "x", 2)))  # expect: AttributeError: can't set attribute
print(failure(lambda: defaultdict()[1]))  # expect: KeyError: 1
print(failure(lambda: defaultdict(1)))  # expect: TypeError: first argument must be callable or None
