from itertools import count, cycle, islice, repeat


def failure(action):
    try:
        return action()
    except Exception as error:
        return f"{type(error).__name__}: {error}"


print(count(), count(1.5), count(1, 1.0), count(True), count(2, -1), repeat("a"), repeat("a", -1))
# expect: count(0) count(1.5) count(1, 1.0) count(1) count(2, -1) repeat('a') repeat('a', 0)
print(list(islice(count(2**53 - 1), 3)), list(islice(cycle("ab"), 5)), list(cycle("")), list(repeat(0, 2)))
# expect: [9007199254740991, 9007199254740992, 9007199254740993] ['a', 'b', 'a', 'b', 'a'] [] [0, 0]
source = iter(range(10))
print(list(islice(source, 1, 6, 3)), next(source), list(islice(source, None, None, 2)))  # expect: [1, 4] 6 [7, 9]
source = iter(range(10))
print(list(islice(source, 5, 2)), next(source))  # expect: [] 5
print(failure(lambda: count("a")))  # expect: TypeError: a number is required
print(failure(lambda: islice("a", -1)))
# expect: ValueError: Stop argument for islice() must be None or an integer: 0 <= x <= sys.maxsize.
print(failure(lambda: islice("a", -1, 1)))
# expect: ValueError: Indices for islice() must be None or an integer: 0 <= x <= sys.maxsize.
print(failure(lambda: islice("a", 0, 1, 0)))
# expect: ValueError: Step for islice() must be a positive integer or None.
print(failure(lambda: islice("a")))  # expect: TypeError: islice expected at least 2 arguments, got 1
print(failure(lambda: repeat(1).__length_hint__()))  # expect: TypeError: len() of unsized object
