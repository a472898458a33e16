words = ["fig", "cherry", "plum", "quince"]

# What to keep, where it comes from, and on what condition.
print([word.upper() for word in words if len(word) > 4])

# Two loops nest from left to right.
print([file + rank for file in "ab" for rank in "12"])

# A comprehension inside another makes rows.
table = [[row * column for column in (1, 2, 3)] for row in (1, 2)]
print(table)

# Braces make a dict or a set.
print({word: len(word) for word in words})
print({len(word) for word in words})
