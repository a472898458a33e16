# The first pair of items that differ decides.
print([3, 9, 9] < [4, 0])

# If one runs out first, it is the smaller.
print((3, 13) < (3, 13, 0))

# Text goes by character, which can surprise.
print("3.13" < "3.9", "Zebra" < "ant")

# 1 equals 1.0, but a list never equals a tuple.
print([1, 2] == [1.0, 2.0], [1, 2] == (1, 2))
