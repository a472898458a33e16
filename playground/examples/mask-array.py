import numpy as np

# On an array, x < 2 is a mask:
# True or False for each item.
x = np.array([[3, 1, 2], [1, 5, -4]])
x[x < 2] = 0
print(x)
