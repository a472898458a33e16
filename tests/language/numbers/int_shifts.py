def attempt(action):
    try:
        return action()
    except Exception as error:
        return f"{type(error).__name__}: {error}"


print(1 << 31, 1 << 53, -1 >> 100, 2**64 >> 12, 0 << 2**70)  # expect: 2147483648 9007199254740992 -1 4503599627370496 0
print(attempt(lambda: 1 << -1))  # expect: ValueError: negative shift count
print(attempt(lambda: 1 << 2**50).strip())  # expect: MemoryError:
print(attempt(lambda: 1 << 2**70))  # expect: OverflowError: too many digits in integer
