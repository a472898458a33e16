items = [1, 2, 3, 4]
for item in items:
    items.remove(item)
print(items)  # expect: [2, 4]
iterator = iter(items)
items.append(5)
print(iterator.__length_hint__(), list(iterator))  # expect: 3 [2, 4, 5]
items.append(6)
print(list(iterator))  # expect: []
backwards = reversed(items)
items.pop()
print(list(backwards))  # expect: []
