def attempt(action):
    try:
        return action()
    except Exception as error:
        return f"{type(error).__name__}: {error}"


table = {1: "a", 2: "b"}
keys, items = table.keys(), table.items()
table[3] = []
print(keys, list(reversed(items)))  # expect: dict_keys([1, 2, 3]) [(3, []), (2, 'b'), (1, 'a')]
print(keys & [1, 9], [1, 9] - keys, keys ^ {1, 9}, keys == {1, 2, 3})  # expect: {1} {9} {9, 2, 3} True
print((3, []) in items, items ^ {**table, 1: "z"}.items() == {(1, "a"), (1, "z")})  # expect: True True
print(attempt(lambda: items | set()))  # expect: TypeError: unhashable type: 'list'
print(repr(keys.mapping))  # expect: mappingproxy({1: 'a', 2: 'b', 3: []})
