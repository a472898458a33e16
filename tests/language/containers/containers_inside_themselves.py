def attempt(action):
    try:
        return action()
    except Exception as error:
        return f"{type(error).__name__}: {error}"


items = []
items.append((items,))
print(items)  # expect: [([...],)]
table = {}
table[0] = table
table[1] = table.values()
print(table)  # expect: {0: {...}, 1: dict_values([{...}, ...])}
other = []
other.append((other,))
print(attempt(lambda: items == other).partition(":")[0])  # expect: RecursionError
