import numbers

import numpy as np


def attempt(action):
    try:
        action()
    except Exception as error:
        print(type(error).__name__, str(error).rstrip())


print(repr([np.int8(1), np.float32(0.1), np.True_, np.str_("a"), np.complex128(1j)]))
# expect: [np.int8(1), np.float32(0.1), np.True_, np.str_('a'), np.complex128(1j)]
print(isinstance(np.float64(1), float), isinstance(np.int64(1), int), isinstance(np.int64(1), numbers.Integral))
# expect: True False True
print([10, 20][np.int8(1)], "ab" * np.int64(2), {1: "one"}[np.uint8(1)])  # expect: 20 abab one
print(repr((np.int64(7) // 2, np.int64(7) / 2, np.int64(7) + 0.5, ~np.True_)))
# expect: (np.int64(3), np.float64(3.5), np.float64(7.5), np.False_)
print("%d %.2f" % (np.int16(3), np.float32(1.5)), "{:03d}".format(np.int64(5)))  # expect: 3 1.50 005
attempt(lambda: np.int64(2) ** -1)  # expect: ValueError Integers to negative integer powers are not allowed.
attempt(lambda: np.float64(1)[0])  # expect: IndexError invalid index to scalar variable.
