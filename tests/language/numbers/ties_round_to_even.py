def attempt(action):
    try:
        return action()
    except Exception as error:
        return f"{type(error).__name__}: {error}"


print(round(0.5), round(1.5), round(-2.5), round(25, -1), round(35, -1), round(250.0, -2))  # expect: 0 2 -2 20 40 200.0
print(round(0.125, 2), round(0.375, 2), round(2.675, 2), round(-0.04, 1), round(1e300, 400))
# expect: 0.12 0.38 2.67 -0.0 1e+300
print(f"{0.125:.2f} {2.5:.0f} {1.25:.1e} {2.5:.1g} {0.1:.30f}")
# expect: 0.12 2 1.2e+00 2 0.100000000000000005551115123126
print(attempt(lambda: round(1.7e308, -308)))  # expect: OverflowError: rounded value too large to represent
print(attempt(lambda: round(1j)))  # expect: TypeError: type complex doesn't define __round__ method
