def failure(action):
    try:
        return action()
    except Exception as error:
        return f"{type(error).__name__}: {error}"


print(sum([0.1] * 10), sum([1e100, 1.0, -1e100]), sum([1, True, 0.1, 0.2, 0.3]))  # expect: 1.0 1.0 2.6
print(sum([2**63, -(2**63)] + [0.1] * 10), sum([2**62, -(2**62)] + [0.1] * 10), sum([0.1] * 10, False))
# expect: 0.9999999999999999 1.0 0.9999999999999999
print(sum([2**53, 1, 1]), sum([2**53 - 1, 2, -5]), sum(range(5), start=10), sum([1e100, 1, -1e100]))
# expect: 9007199254740994 9007199254740988 20 0.0
print(sum([-0.0], -0.0), sum([-0.0]), sum([1e308, 1e308, -1e308]), sum([0.5, 1j, 0.5]))  # expect: -0.0 0.0 inf (1+1j)
print(sum([[1], [2]], []), sum([], None), sum([], True))  # expect: [1, 2] None True
print(failure(lambda: sum(["a"], "")))  # expect: TypeError: sum() can't sum strings [use ''.join(seq) instead]
print(failure(lambda: sum([], b"")))  # expect: TypeError: sum() can't sum bytes [use b''.join(seq) instead]
print(failure(lambda: sum([], bytearray())))  # expect: TypeError: sum() can't sum bytearray [use b''.join(seq) instead]
print(failure(lambda: sum(["a"])))  # expect: TypeError: unsupported operand type(s) for +: 'int' and 'str'
print(failure(lambda: sum()))  # expect: TypeError: sum() takes at least 1 positional argument (0 given)
