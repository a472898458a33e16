def attempt(action):
    try:
        return action()
    except Exception as error:
        return f"{type(error).__name__}: {error}"


def rename_all(table):
    seen = []
    for key in table:
        seen.append(key)
        table[key + 100] = table.pop(key)
    return seen


print(attempt(lambda: rename_all({0: 0})))  # expect: RuntimeError: dictionary keys changed during iteration
print(attempt(lambda: rename_all(dict.fromkeys(range(5)))))
# expect: RuntimeError: dictionary keys changed during iteration
table = {1: 1}
print(attempt(lambda: [table.setdefault(2) for key in table]))
# expect: RuntimeError: dictionary changed size during iteration
