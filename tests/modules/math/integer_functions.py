import math


def attempt(action):
    try:
        return action()
    except Exception as error:
        return f"{type(error).__name__}: {error}"


print(math.factorial(25), math.comb(200, 100), math.perm(5, 2), math.comb(2, 5))
# expect: 15511210043330985984000000 90548514656103281165404177077484163874504589675413336841320 20 0
print(math.gcd(), math.gcd(-12, 18), math.lcm(4, 6, 10), math.gcd(3**200 * 35, 2**300 * 21))  # expect: 0 6 60 21
print(math.isqrt(10**40), math.isqrt(10**40 - 1), math.floor(-0.5), math.ceil(-0.5), math.trunc(1e20))
# expect: 100000000000000000000 99999999999999999999 -1 0 100000000000000000000
print(attempt(lambda: math.factorial(5.0)))  # expect: TypeError: 'float' object cannot be interpreted as an integer
print(attempt(lambda: math.isqrt(-1)))  # expect: ValueError: isqrt() argument must be nonnegative
