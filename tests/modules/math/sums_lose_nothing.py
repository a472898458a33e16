import math


def attempt(action):
    try:
        return action()
    except Exception as error:
        return f"{type(error).__name__}: {error}"


print(math.fsum([0.1] * 10), math.fsum([1e100, 1, -1e100]), math.fsum([1, 2**-53, 2**-200]))
# expect: 1.0 1.0 1.0000000000000002
print(math.sumprod([0.1] * 10, [1] * 10), math.sumprod([1, 2], [3, 4]), math.prod([2, 3], start=0.5))
# expect: 1.0 11 3.0
print(math.fma(0.1, 10, -1))  # expect: 5.551115123125783e-17
print(attempt(lambda: math.fsum([math.inf, -math.inf])))  # expect: ValueError: -inf + inf in fsum
print(attempt(lambda: math.sumprod([1], [])))  # expect: ValueError: Inputs are not the same length
