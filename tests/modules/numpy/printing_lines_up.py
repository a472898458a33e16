import numpy as np

print(repr(np.array([1, -20.5, np.nan, np.inf])))  # expect: array([  1. , -20.5,   nan,   inf])
print(repr(np.array([1e-5, 1, 1e3])))  # expect: array([1.e-05, 1.e+00, 1.e+03])
print(repr(np.array([1 / 3, 2], np.float32)))  # expect: array([0.33333334, 2.        ], dtype=float32)
print(repr(np.array([1 + 2j, 1 - 0.5j])))  # expect: array([1.+2.j , 1.-0.5j])
print(repr(np.arange(30) * 1000))
# expect: array([    0,  1000,  2000,  3000,  4000,  5000,  6000,  7000,  8000,
# expect:         9000, 10000, 11000, 12000, 13000, 14000, 15000, 16000, 17000,
# expect:        18000, 19000, 20000, 21000, 22000, 23000, 24000, 25000, 26000,
# expect:        27000, 28000, 29000])
print(repr(np.zeros((0, 3), int)))  # expect: array([], shape=(0, 3), dtype=int64)
print(np.arange(8).reshape(2, 2, 2) > 3)
# expect: [[[False False]
# expect:   [False False]]
# expect:
# expect:  [[ True  True]
# expect:   [ True  True]]]
print(repr(np.arange(2000).reshape(2, -1)))
# expect: array([[   0,    1,    2, ...,  997,  998,  999],
# expect:        [1000, 1001, 1002, ..., 1997, 1998, 1999]], shape=(2, 1000))
with np.printoptions(precision=2, suppress=True, sign="+"):
    print(np.array([1e-9, 2 / 3]))
# expect: [+0.   +0.67]
print(np.array2string(np.arange(3), separator=";", formatter={"int": lambda n: "#%d" % n}))  # expect: [#0;#1;#2]
print(np.format_float_positional(1e-7), np.format_float_scientific(1234.5, 2), np.binary_repr(-3, 4), np.base_repr(35, 36))
# expect: 0.0000001 1.23e+03 1101 Z
