from collections import OrderedDict, defaultdict


class Reversed(dict):
    def items(self):
        return dict.items(self)[::-1]


d = {"a": 1, "b": 2, "c": 3}
for key, value in d.items():
    d.clear()
    d[key * 2] = value
print d  # expect: {'bb': 2}
for source in {1: 2, 9: 0}, defaultdict(int, {1: 2}), Reversed({1: 2, 3: 4}), OrderedDict([(2, 0), (1, 0)]):
    print [pair for pair in source.items()], {v: k for k, v in source.items()}
# expect: [(1, 2), (9, 0)] {0: 9, 2: 1}
# expect: [(1, 2)] {2: 1}
# expect: [(3, 4), (1, 2)] {2: 1, 4: 3}
# expect: [(2, 0), (1, 0)] {0: 1}
try:
    for a, b, c in d.items():
        pass
except ValueError as error:
    print error
# expect: need more than 2 values to unpack
try:
    for pair in [].items():
        pass
except AttributeError as error:
    print error
# expect: 'list' object has no attribute 'items'
