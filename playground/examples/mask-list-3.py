# The same line in 3.13, which refuses to guess.
x = [3, 1, 2]
x[x < 2] = 0
print(x)
