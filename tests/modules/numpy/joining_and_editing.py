import numpy as np


def attempt(action):
    try:
        action()
    except Exception as error:
        print(type(error).__name__, str(error).rstrip())


a = np.array([[1, 2], [3, 4]])
print(np.vstack([a, [5, 6]]).tolist(), np.hstack([a, a]).tolist(), np.stack([a[0], a[1]], 1).tolist())
# expect: [[1, 2], [3, 4], [5, 6]] [[1, 2, 1, 2], [3, 4, 3, 4]] [[1, 3], [2, 4]]
print(np.block([[a, a[:, :1]], [0, 0, 0]]).tolist(), np.array_split(np.arange(5), 2))
# expect: [[1, 2, 1], [3, 4, 3], [0, 0, 0]] [array([0, 1, 2]), array([3, 4])]
print(np.insert([1, 2], [0, 2, 0], [7, 8, 9]), np.delete(a, 0, 1).tolist(), np.append(a, 5))
# expect: [7 9 1 2 8] [[2], [4]] [1 2 3 4 5]
print(np.tile([1, 2], 2), np.repeat([1, 2], [2, 1]), np.roll([1, 2, 3], 1), np.resize([1, 2], 5), np.trim_zeros([0, 1, 0]))
# expect: [1 2 1 2] [1 1 2] [3 1 2] [1 2 1 2 1] [1]
print(np.rot90(a).tolist(), np.flip(a).tolist(), np.moveaxis(np.zeros((1, 2, 3)), 0, -1).shape)
# expect: [[2, 4], [1, 3]] [[4, 3], [2, 1]] (2, 3, 1)
for mode in "constant", "edge", "linear_ramp", "mean", "reflect", "symmetric", "wrap":
    print(np.pad([2, 4, 9], (4, 1), mode))
# expect: [0 0 0 0 2 4 9 0]
# expect: [2 2 2 2 2 4 9 9]
# expect: [0 0 1 1 2 4 9 0]
# expect: [5 5 5 5 2 4 9 5]
# expect: [2 4 9 4 2 4 9 4]
# expect: [9 9 4 2 2 4 9 9]
# expect: [9 2 4 9 2 4 9 2]
attempt(lambda: np.concatenate([a, [5, 6]]))
# expect: ValueError all the input arrays must have same number of dimensions, but the array at index 0 has 2 dimension(s) and the array at index 1 has 1 dimension(s)
attempt(lambda: np.split(np.arange(5), 2))  # expect: ValueError array split does not result in an equal division
