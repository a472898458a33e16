import numpy as np


def attempt(action):
    try:
        action()
    except Exception as error:
        print(type(error).__name__, str(error).rstrip())


a = np.arange(6)
grid = a.reshape(2, 3)
grid.T[0] = -1
a[1::3] += 10
print(a, grid.base is a, grid.T.strides)  # expect: [-1 11  2 -1 14  5] True (8, 24)
picked = a[[0, 1]]
picked[:] = 0
print(a, np.shares_memory(a, picked), np.shares_memory(a[::2], a[1::2]))  # expect: [-1 11  2 -1 14  5] False False
a[1:] = a[:-1]
print(a)  # expect: [-1 -1 11  2 -1 14]
grid.T.reshape(6)[0] = 99
print(a[0])  # expect: -1
attempt(lambda: np.broadcast_to(a, (2, 6)).fill(0))  # expect: ValueError assignment destination is read-only
attempt(lambda: a.reshape(4, -1))  # expect: ValueError cannot reshape array of size 6 into shape (4,newaxis)
