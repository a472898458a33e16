def attempt(action):
    try:
        return action()
    except Exception as error:
        return f"{type(error).__name__}: {error}"


print(-7.5 // 2, -7.5 % 2, 6.0 % -3, divmod(1, 0.1), -1 % float("inf"))
# expect: -4.0 0.5 -0.0 (9.0, 0.09999999999999995) inf
print(10.0**23, 2**-2, 2**0.5, (-8) ** (1 / 3), 1 ** float("nan"))
# expect: 1.0000000000000001e+23 0.25 1.4142135623730951 (1.0000000000000002+1.7320508075688772j) 1.0
print(attempt(lambda: 1.0 // 0))  # expect: ZeroDivisionError: float floor division by zero
print(attempt(lambda: 0**-1))  # expect: ZeroDivisionError: 0.0 cannot be raised to a negative power
print(attempt(lambda: 10.0**400))  # expect: OverflowError: (34, 'Numerical result out of range')
