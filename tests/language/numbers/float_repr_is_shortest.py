def attempt(action):
    try:
        return action()
    except Exception as error:
        return f"{type(error).__name__}: {error}"


print(0.1 + 0.2, 1e15, 1e16, 0.0001, 0.00001, -0.0, 5e-324, 1.5e300, float("-inf"))
# expect: 0.30000000000000004 1000000000000000.0 1e+16 0.0001 1e-05 -0.0 5e-324 1.5e+300 -inf
print(float(" 1_0.5e-1 "), float("-Infinity"), float(b"2."), float(".5"))  # expect: 1.05 -inf 2.0 0.5
print(attempt(lambda: float("0x10")))  # expect: ValueError: could not convert string to float: '0x10'
print(attempt(lambda: float(None)))
# expect: TypeError: float() argument must be a string or a real number, not 'NoneType'
