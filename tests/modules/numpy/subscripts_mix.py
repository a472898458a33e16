import numpy as np


def attempt(action):
    try:
        action()
    except Exception as error:
        print(type(error).__name__, str(error).rstrip())


a = np.arange(24).reshape(2, 3, 4)
print(a[1, ..., None, ::-2].shape, a[:, [0, 2], [1, 3]].tolist())  # expect: (3, 1, 2) [[1, 11], [13, 23]]
print(a[[0, 1], :, [1, 2]].tolist(), a[a.sum(2) > 60].tolist())
# expect: [[1, 5, 9], [14, 18, 22]] [[16, 17, 18, 19], [20, 21, 22, 23]]
counts = np.zeros(3, int)
counts[[0, 0, 1]] += 1
np.add.at(counts, [2, 2], 1)
print(counts)  # expect: [1 1 2]
attempt(lambda: a[2])  # expect: IndexError index 2 is out of bounds for axis 0 with size 2
attempt(lambda: a[0, 0, 0, 0])
# expect: IndexError too many indices for array: array is 3-dimensional, but 4 were indexed
attempt(lambda: a[1.0])
# expect: IndexError only integers, slices (`:`), ellipsis (`...`), numpy.newaxis (`None`) and integer or boolean arrays are valid indices
attempt(lambda: a[[True]])
# expect: IndexError boolean index did not match indexed array along axis 0; size of axis is 2 but size of corresponding boolean axis is 1
attempt(lambda: a[[0, 1], [0, 1, 2]])
# expect: IndexError shape mismatch: indexing arrays could not be broadcast together with shapes (2,) (3,)
attempt(lambda: counts.__setitem__([True, False, True], [1, 2, 3]))
# expect: ValueError NumPy boolean array indexing assignment cannot assign 3 input values to the 2 output values where the mask is true
attempt(lambda: counts.__setitem__(slice(2), [1, 2, 3]))
# expect: ValueError could not broadcast input array from shape (3,) into shape (2,)
