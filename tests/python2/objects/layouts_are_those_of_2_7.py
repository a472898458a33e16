import collections
import sys


class Old:
    pass


class New(int):
    pass


print map(sys.getsizeof, [1, True, 1L, u"a", Old, Old(), New, New(), iter([]), IOError(), collections.deque(range(40))])
# expect: [24, 24, 28, 56, 104, 72, 904, 72, 64, 96, 1136]
for kind in [object, tuple, New, type("Long", (long,), {}), type("Error", (Exception,), {})]:
    print kind.__basicsize__, kind.__itemsize__, kind.__dictoffset__, kind.__weakrefoffset__
# expect: 16 0 0 0
# expect: 24 8 0 0
# expect: 40 0 24 32
# expect: 32 4 -8 0
# expect: 48 0 16 40
