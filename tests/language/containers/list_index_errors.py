def attempt(action):
    try:
        return action()
    except Exception as error:
        return f"{type(error).__name__}: {error}"


items = [1, 2, 3]
print(items[True], items[-3])  # expect: 2 1
print(attempt(lambda: items[3]))  # expect: IndexError: list index out of range
print(attempt(lambda: items[1.0]))  # expect: TypeError: list indices must be integers or slices, not float
print(attempt(lambda: items[2**70]))  # expect: IndexError: cannot fit 'int' into an index-sized integer
print(attempt(lambda: items.pop(3)))  # expect: IndexError: pop index out of range
print(attempt(lambda: [].pop()))  # expect: IndexError: pop from empty list
print(attempt(lambda: items.index("x")))  # expect: ValueError: 'x' is not in list
print(attempt(lambda: items.remove(4)))  # expect: ValueError: list.remove(x): x not in list
print(attempt(lambda: items + (4,)))  # expect: TypeError: can only concatenate list (not "tuple") to list
print(attempt(lambda: items * 1.5))  # expect: TypeError: can't multiply sequence by non-int of type 'float'
print(attempt(lambda: items * 10**12))  # expect: MemoryError:
