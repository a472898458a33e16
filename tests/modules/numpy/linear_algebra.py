import numpy as np


def attempt(action):
    try:
        action()
    except Exception as error:
        print(type(error).__name__, str(error).rstrip())


a = np.array([[1, 2], [3, 4]])
print(a.dot(a).tolist(), np.matmul(a, [1, 1]), np.matmul([a, a], a).shape, np.trace(a), np.vdot([1j], [1j]))
# expect: [[7, 10], [15, 22]] [3 7] (2, 2, 2) 5 (1+0j)
print(np.cross([1, 0, 0], [0, 1, 0]), np.kron([1, 2], [1, 10]), np.tensordot(a, a), np.outer([1, 2], [3]).tolist())
# expect: [0 0 1] [ 1 10  2 20] 30 [[3], [6]]
print(np.linalg.det(a), np.linalg.solve(a, [5, 11]), np.linalg.inv(a)[1], np.linalg.inv(a * 1j).imag[1])
# expect: -2.0000000000000004 [1. 2.] [ 1.5 -0.5] [-1.5  0.5]
print(np.linalg.norm([3, 4]), np.linalg.norm(a, 1), np.linalg.norm(a, axis=0), np.linalg.norm(a, 2).round(12))
# expect: 5.0 6.0 [3.16227766 4.47213595] 5.464985704219
print(np.linalg.matrix_power(a, 5).tolist())  # expect: [[1069, 1558], [2337, 3406]]
large = np.arange(150 * 131).reshape(150, 131) % 7
print(np.array_equal(large.dot(large.T / 2), (large[:, None] * large).sum(2) / 2))  # expect: True
attempt(lambda: np.linalg.inv([[1, 2], [2, 4]]))  # expect: LinAlgError Singular matrix
attempt(lambda: np.linalg.solve(a, [1, 2, 3]))
# expect: ValueError solve1: Input operand 1 has a mismatch in its core dimension 0, with gufunc signature (m,m),(m)->(m) (size 3 is different from 2)
attempt(lambda: np.dot(a, [1, 2, 3]))  # expect: ValueError shapes (2,2) and (3,) not aligned: 2 (dim 1) != 3 (dim 0)
