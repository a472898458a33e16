def attempt(action):
    try:
        return action()
    except Exception as error:
        return f"{type(error).__name__}: {error}"


print((0.1).hex(), (-0.0).hex(), (5e-324).hex(), (0.75).as_integer_ratio())
# expect: 0x1.999999999999ap-4 -0x0.0p+0 0x0.0000000000001p-1022 (3, 4)
print(float.fromhex("0x1.8p3"), float.fromhex("0x3p-1075"), float.fromhex("1.00000000000008"))
# expect: 12.0 1e-323 1.0
print(attempt(lambda: float.fromhex("0x1p1024")))
# expect: OverflowError: hexadecimal value too large to represent as a float
print(attempt(lambda: float.fromhex("0x")))  # expect: ValueError: invalid hexadecimal floating-point string
