import math


def attempt(action):
    try:
        return action()
    except Exception as error:
        return f"{type(error).__name__}: {error}"


print(attempt(lambda: math.sqrt(-1)))  # expect: ValueError: math domain error
print(attempt(lambda: math.log(0)))  # expect: ValueError: math domain error
print(attempt(lambda: math.pow(0, -1)))  # expect: ValueError: math domain error
print(attempt(lambda: math.gamma(-2)))  # expect: ValueError: math domain error
print(attempt(lambda: math.exp(710)))  # expect: OverflowError: math range error
print(attempt(lambda: math.ldexp(1, 1024)))  # expect: OverflowError: math range error
print(attempt(lambda: math.sin("1")))  # expect: TypeError: must be real number, not str
print(math.exp(math.inf), math.sqrt(math.nan), math.pow(math.nan, 0))  # expect: inf nan 1.0
