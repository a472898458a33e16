import sys
from array import array
from collections import deque


class Plain:
    pass


class Slotted:
    __slots__ = "a", "b"


class Listed(list):
    pass


def sizes(*values):
    return [sys.getsizeof(value) for value in values]


print(sizes(None, True, 1, 1 << 70, 1.0, 1j, "abc", b"abc", bytearray(), bytearray(b"a")))
# expect: [16, 28, 28, 36, 24, 32, 44, 36, 56, 58]
print(sizes((), (1, 2), [], [1, 2], [0] * 100, range(9), slice(1), set(), array("i")))
# expect: [40, 56, 56, 72, 856, 48, 56, 216, 80]
print(sizes(deque(), deque(range(63)), deque(range(64))))  # expect: [760, 760, 1288]
print(sizes({}, {1: 2}, {"a": 1}, {number: 0 for number in range(200)}))  # expect: [64, 224, 184, 9304]
print(sizes(object(), Plain(), Slotted(), Listed(), Plain, int, sizes, print, sys))
# expect: [16, 48, 48, 72, 1712, 416, 160, 72, 72]


class Claiming:
    def __init__(self, size):
        self.size = size

    def __sizeof__(self):
        return self.size


print(sys.getsizeof(Claiming(10)), sys.getsizeof(Claiming("a"), "unknown"))  # expect: 42 unknown
for size in "a", -1:
    try:
        sys.getsizeof(Claiming(size))
    except (TypeError, ValueError) as error:
        print(error)
# expect: an integer is required
# expect: __sizeof__() should return >= 0
