import numpy as np


def attempt(action):
    try:
        action()
    except Exception as error:
        print(type(error).__name__, str(error).rstrip())


print(np.arange(1, 0, -0.25), np.linspace(0, 1, 3), np.logspace(0, 2, 3), np.geomspace(1, 8, 4))
# expect: [1.   0.75 0.5  0.25] [0.  0.5 1. ] [  1.  10. 100.] [1. 2. 4. 8.]
print(np.full(2, 7), np.ones_like([1.5]), np.zeros(2, bool), np.fromiter(iter([1, 2]), float))
# expect: [7 7] [1.] [False False] [1. 2.]
print(np.eye(2, 3, 1, int).tolist(), np.diag([1, 2]).tolist(), np.triu(np.ones((2, 2), int)).tolist())
# expect: [[0, 1, 0], [0, 0, 1]] [[1, 0], [0, 2]] [[1, 1], [0, 1]]
print(np.vander([2, 3], 3).tolist(), np.fromfunction(lambda i, j: i - j, (2, 2), dtype=int).tolist())
# expect: [[4, 2, 1], [9, 3, 1]] [[0, -1], [1, 0]]
print(np.meshgrid([1, 2], [3])[1], np.mgrid[0:1:3j], np.r_[1:3, 0], np.c_[[1, 2], [3, 4]].tolist())
# expect: [[3 3]] [0.  0.5 1. ] [1 2 0] [[1, 3], [2, 4]]
attempt(lambda: np.zeros(-1))  # expect: ValueError negative dimensions are not allowed
attempt(lambda: np.zeros(2, 3))  # expect: TypeError Cannot interpret '3' as a data type
attempt(lambda: np.array([1, 2], [3, 4]))  # expect: TypeError Field elements must be 2- or 3-tuples, got '3'
attempt(lambda: np.zeros((10**7, 10**7)))
# expect: MemoryError Unable to allocate 728. TiB for an array with shape (10000000, 10000000) and data type float64
