from bisect import bisect_left, bisect_right, insort


def failure(action):
    try:
        return action()
    except Exception as error:
        return f"{type(error).__name__}: {error}"


print(bisect_left([1, 2, 2, 3], 2), bisect_right([1, 2, 2, 3], 2), bisect_left("abc", "c", 0, 1))  # expect: 1 3 1
print(bisect_left(range(10**18), 10**30, key=lambda n: n * n), bisect_left(range(10**18), 10**17 + 1))
# expect: 1000000000000000 100000000000000001
words = ["a", "ccc"]
insort(words, "bb", key=len)
print(words)  # expect: ['a', 'bb', 'ccc']
print(failure(lambda: bisect_left([], 1, -1)))  # expect: ValueError: lo must be non-negative
print(failure(lambda: bisect_left({}, 1)))  # expect: TypeError: dict is not a sequence
print(failure(lambda: bisect_left([1], 1, hi=5.0)))
# expect: TypeError: argument should be integer or None, not 'float'
print(failure(lambda: bisect_right([1], 1, hi=5)))  # expect: IndexError: list index out of range
