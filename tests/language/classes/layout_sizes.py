import sys


class Plain:
    pass


class Slotted:
    __slots__ = ("a", "b")


class Number(int):
    pass


for cls in object, Plain, Slotted, Number, tuple, set, KeyError, OSError, type:
    print(cls.__name__, cls.__basicsize__, cls.__itemsize__, cls.__dictoffset__, cls.__weakrefoffset__)
# expect: object 16 0 0 0
# expect: Plain 16 0 -1 -32
# expect: Slotted 32 0 0 0
# expect: Number 24 4 -1 0
# expect: tuple 24 8 0 0
# expect: set 200 0 0 192
# expect: KeyError 72 0 16 0
# expect: OSError 112 0 16 0
# expect: type 928 40 264 368
print([sys.getsizeof(value) for value in (iter([]), iter(range(3)), {}.keys(), zip(), map(int, ""), KeyError())])
# expect: [48, 40, 40, 64, 48, 88]
