def attempt(action):
    try:
        return action()
    except Exception as error:
        return f"{type(error).__name__}: {error}"


print((2**53 + 1) / 1, (2**53 + 3) / 1, (2**54 + 3) / 2)
# expect: 9007199254740992.0 9007199254740996.0 9007199254740994.0
print(10**400 / 10**399, 1 / 10**320, -1 / 10**400, 3 / 2**1075)  # expect: 10.0 1e-320 -0.0 1e-323
print(attempt(lambda: 10**400 / 3))  # expect: OverflowError: integer division result too large for a float
print(attempt(lambda: 1 / 0))  # expect: ZeroDivisionError: division by zero
