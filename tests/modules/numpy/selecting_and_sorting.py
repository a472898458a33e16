import numpy as np

a = np.array([3, np.nan, 1, 3, -2])
print(np.sort(a), np.argsort(a, kind="stable"), np.searchsorted([1, 3, 3], 3, "right"), np.lexsort([[2, 1, 0], [1, 1, 2]]))
# expect: [-2.  1.  3.  3. nan] [4 2 0 3 1] 3 [1 0 2]
print(*np.unique([3, 1, 3], True, True, True))  # expect: [1 3] [1 0] [1 0 1] [1 2]
print(np.unique([[1, 0], [0, 1], [1, 0]], axis=0).tolist(), np.isin([1, 5], range(3, 20)))
# expect: [[0, 1], [1, 0]] [False  True]
print(np.intersect1d([1, 2], [2, 3]), np.union1d([1], [0]), np.setdiff1d([1, 2], [2]), np.setxor1d([1, 2], [2, 3]))
# expect: [2] [0 1] [1] [1 3]
print(np.where(a > 1, a, 0), np.argwhere(a > 1).tolist(), np.select([a < 0, a < 2], [-1, 1], 5))
# expect: [3. 0. 0. 3. 0.] [[0], [3]] [ 5  5  1  5 -1]
print(np.take([1, 2], [3, -3], mode="wrap"), np.choose([1, 0], [[1, 2], [3, 4]]), np.clip([1, 5, 9], 2, 8))
# expect: [2 2] [3 2] [2 5 8]
print(np.take_along_axis(np.array([[5, 6], [7, 8]]), np.array([[1], [0]]), 1).tolist())  # expect: [[6], [7]]
b = np.arange(4)
np.putmask(b, b > 1, [10, 20])
np.place(b, b < 2, [7])
print(b, np.unravel_index([5], (2, 3))[1], np.ravel_multi_index((1, 2), (2, 3)))  # expect: [ 7  7 10 20] [2] 5
