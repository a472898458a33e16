# False is 0 and True is 1,
# so a comparison can be an index.
a, b = 3, 8
print((b, a)[a < b])

# But unlike "if", it works out both choices first.
total, count = 10, 0
print((0, total / count)[count > 0])
