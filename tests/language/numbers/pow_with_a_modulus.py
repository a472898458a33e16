def attempt(action):
    try:
        return action()
    except Exception as error:
        return f"{type(error).__name__}: {error}"


print(pow(2, 10**6, 10**9 + 7), pow(3, 2**70, 2**89 - 1), pow(3, -1, 7), pow(2, 3, -5))
# expect: 235042059 41178497626242977627746810 5 -2
print(attempt(lambda: pow(2, -1, 4)))  # expect: ValueError: base is not invertible for the given modulus
print(attempt(lambda: pow(2, 3, 0)))  # expect: ValueError: pow() 3rd argument cannot be 0
print(attempt(lambda: pow(2, 3, 5.0)))
# expect: TypeError: pow() 3rd argument not allowed unless all arguments are integers
print(attempt(lambda: pow(2, 3, "5")))
# expect: TypeError: unsupported operand type(s) for ** or pow(): 'int', 'int', 'str'
