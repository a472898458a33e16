import numpy as np

a = np.array([[1, 2], [3, 4]])
print([int(x) for x in a.T.flat], [int(x) for x in np.nditer(a.T)], list(np.ndindex(1, 2)), a.T.flat[1:3])
# expect: [1, 3, 2, 4] [1, 2, 3, 4] [(0, 0), (0, 1)] [3 2]
with np.nditer(a, op_flags=["readwrite"]) as items:
    for item in items:
        item[...] *= 2
print(a.tolist(), np.broadcast(a, [[[0]]]).shape)  # expect: [[2, 4], [6, 8]] (1, 2, 2)
print(np.vectorize(lambda x, y: x if x > y else y / 4)([3, 1], 2), np.apply_along_axis(sorted, 0, -a).tolist())
# expect: [3 0] [[-6, -8], [-2, -4]]
print(np.piecewise([-1.0, 2.0], [[True, False]], [abs, 0]), np.packbits([1, 0, 1]), np.iinfo(np.int8).max)
# expect: [1. 0.] [160] 127
