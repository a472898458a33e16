words = ["fig", "cherry", "plum", "quince"]

# What to keep, from where, and on what condition.
print([w.upper() for w in words if len(w) > 4])

# Two loops nest from left to right.
print([x + y for x in "ab" for y in "12"])

# A comprehension inside another makes rows.
table = [[x * y for x in (1, 2, 3)] for y in (1, 2)]
print(table)

# Braces make a dict or a set.
print({word: len(word) for word in words})
print({len(word) for word in words})
