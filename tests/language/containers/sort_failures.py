def attempt(action):
    try:
        return action()
    except Exception as error:
        return f"{type(error).__name__}: {error}"


items = [3, 1, 2]
print(attempt(lambda: items.sort(key=lambda item: items.append(0) or item)), items)
# expect: ValueError: list modified during sort [1, 2, 3]
print(sorted(items, key=lambda item: -item), items.sort(key=lambda item: len(items)), items)
# expect: [3, 2, 1] None [1, 2, 3]
mixed = [n * 37 % 101 for n in range(100)] + ["x"]
print(attempt(mixed.sort), len(set(mixed)))
# expect: TypeError: '<' not supported between instances of 'str' and 'int' 101
print(attempt(lambda: sorted()))  # expect: TypeError: sorted expected 1 argument, got 0
