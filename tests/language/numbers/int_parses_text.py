def attempt(action):
    try:
        return action()
    except Exception as error:
        return f"{type(error).__name__}: {error}"


print(int(" -1_000 "), int("0x_ff", 16), int("0b11", 0), int("zz", 36), int("0b1", 16))  # expect: -1000 255 3 1295 177
print(int("\u0661\u0662"), int(b"12"), int(bytearray(b"7"), 8), int("9" * 20))  # expect: 12 12 7 99999999999999999999
print(attempt(lambda: int("1__0")))  # expect: ValueError: invalid literal for int() with base 10: '1__0'
print(attempt(lambda: int("010", 0)))  # expect: ValueError: invalid literal for int() with base 0: '010'
print(attempt(lambda: int("1.5")))  # expect: ValueError: invalid literal for int() with base 10: '1.5'
print(attempt(lambda: int("1", 37)))  # expect: ValueError: int() base must be >= 2 and <= 36, or 0
print(attempt(lambda: int(1, 10)))  # expect: TypeError: int() can't convert non-string with explicit base
print(attempt(lambda: int([])))
# expect: TypeError: int() argument must be a string, a bytes-like object or a real number, not 'list'
