def attempt(action):
    try:
        return action()
    except Exception as error:
        return f"{type(error).__name__}: {error}"


huge = range(0, 2**80, 3)
print(huge[-1], 2**79 + 1 in huge, huge.index(3**40))  # expect: 1208925819614629174706175 True 4052555153018976267
print(huge[::-(2**70)])  # expect: range(1208925819614629174706175, -3, -3541774862152233910272)
print(attempt(lambda: len(huge)))  # expect: OverflowError: Python int too large to convert to C ssize_t
print(type(iter(huge)).__name__, next(reversed(huge)))  # expect: longrange_iterator 1208925819614629174706175
print(list(range(2**53 - 1, 2**53 + 2)))  # expect: [9007199254740991, 9007199254740992, 9007199254740993]
print(range(0, 3, 5) == range(1), hash(range(0)) == hash(range(5, 2)))  # expect: True True
print(2.0 in range(3), attempt(lambda: range(3).index(7)))  # expect: True ValueError: 7 is not in range
print(attempt(lambda: range(1, 2, 0)))  # expect: ValueError: range() arg 3 must not be zero
