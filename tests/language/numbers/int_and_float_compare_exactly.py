def attempt(action):
    try:
        return action()
    except Exception as error:
        return f"{type(error).__name__}: {error}"


print(2**53 + 1 == 2.0**53, 2**53 + 1 > 2.0**53, 10**400 < float("inf"), 10**22 == 1e22, 10**23 == 1e23)
# expect: False True True True False
print(int(1e23), int(-0.5), float(2**53 + 1))  # expect: 99999999999999991611392 0 9007199254740992.0
print(attempt(lambda: float(10**400)))  # expect: OverflowError: int too large to convert to float
print(attempt(lambda: int(float("nan"))))  # expect: ValueError: cannot convert float NaN to integer
