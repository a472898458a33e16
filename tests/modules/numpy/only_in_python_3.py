import array

import numpy as np


def attempt(action):
    try:
        action()
    except Exception as error:
        print(type(error).__name__, str(error).rstrip())


a = np.arange(4, dtype=np.int16).reshape(2, 2)
view = memoryview(a.T)
view[0, 1] = 9
print(a @ a[0], view.format, view.tolist(), bytes(a[1]), a.view(np.uint8)[0])
# expect: [1 3] h [[0, 9], [1, 3]] b'\t\x00\x03\x00' [0 0 1 0]
print(repr(np.array(array.array("f", [1.5]))))  # expect: array([1.5], dtype=float32)
print(round(np.float64(2.5)), f"{np.float32(0.1):.3f} {a[0]}")  # expect: 2 0.100 [0 1]
attempt(lambda: np.vstack(a, a))  # expect: TypeError vstack() takes 1 positional argument but 2 were given
attempt(lambda: np.array(["a"]).astype(float))  # expect: ValueError could not convert string to float: np.str_('a')
attempt(lambda: np.NaN)  # expect: AttributeError `np.NaN` was removed in the NumPy 2.0 release. Use `np.nan` instead.
attempt(lambda: np.add(1, 2, colour=3))  # expect: TypeError add() got an unexpected keyword argument 'colour'
