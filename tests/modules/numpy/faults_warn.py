import warnings

import numpy as np


def attempt(action):
    try:
        action()
    except Exception as error:
        print(type(error).__name__, str(error).rstrip())


with warnings.catch_warnings(record=True) as caught:
    warnings.simplefilter("always")
    results = [np.array([1.0, 0.0]) / 0, np.arange(2) // 0, np.sqrt(-1), np.exp(1000), np.int8(127) + np.int8(1)]
    results += [np.mean([]), np.array([1j]).astype(float)]
    with np.errstate(all="ignore"):
        np.log(0)
print(*results)  # expect: [inf nan] [0 0] nan inf -128 nan [0.]
for warning in caught:
    print(warning.category.__name__, warning.message)
# expect: RuntimeWarning divide by zero encountered in divide
# expect: RuntimeWarning invalid value encountered in divide
# expect: RuntimeWarning divide by zero encountered in floor_divide
# expect: RuntimeWarning invalid value encountered in sqrt
# expect: RuntimeWarning overflow encountered in exp
# expect: RuntimeWarning overflow encountered in scalar add
# expect: RuntimeWarning Mean of empty slice
# expect: RuntimeWarning invalid value encountered in scalar divide
# expect: ComplexWarning Casting complex values to real discards the imaginary part
with np.errstate(divide="raise"):
    attempt(lambda: np.log([0.0]))
# expect: FloatingPointError divide by zero encountered in log
