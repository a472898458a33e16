def attempt(action):
    try:
        return action()
    except Exception as error:
        return f"{type(error).__name__}: {error}"


print(slice(3), slice(1, 2) == slice(1, 2, None), slice(1, 2) < slice(1, 3))  # expect: slice(None, 3, None) True True
print(slice(None, None, -1).indices(2**70))  # expect: (1180591620717411303423, -1, -1)
print(slice(-100, 100, 7).indices(5))  # expect: (0, 5, 7)
print(hash(slice(1, 2, 3)))  # expect: -2340833382717974474
print(attempt(lambda: slice(1).indices(-1)))  # expect: ValueError: length should not be negative
print(attempt(lambda: slice("a").indices(1)))
# expect: TypeError: slice indices must be integers or None or have an __index__ method
