def attempt(action):
    try:
        return action()
    except Exception as error:
        return f"{type(error).__name__}: {error}"


print(len(str(10**4300 - 1)), len(hex(10**5000)))  # expect: 4300 4155
print(attempt(lambda: str(10**4300)))
# expect: ValueError: Exceeds the limit (4300 digits) for integer string conversion; use sys.set_int_max_str_digits() to increase the limit
print(attempt(lambda: str(1 << 40_000_000)))
# expect: ValueError: Exceeds the limit (4300 digits) for integer string conversion; use sys.set_int_max_str_digits() to increase the limit
print(attempt(lambda: int("1" * 10**7)))
# expect: ValueError: Exceeds the limit (4300 digits) for integer string conversion: value has 10000000 digits; use sys.set_int_max_str_digits() to increase the limit
print(int("f" * 10**5, 16).bit_length())  # expect: 400000
