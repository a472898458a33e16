def failure(action):
    try:
        return action()
    except Exception as error:
        return f"{type(error).__name__}: {error}"


nan = float("nan")
print(min(1, 1.0), max(1.0, 1), min(3, 2, 1), max(1, 2, 3, 4), min("bca"), max([True, 1]))  # expect: 1 1.0 1 4 a True
print(min(nan, 1), min(1, nan), max([], default=None), max("a", "bb", "cc", key=len), min([2, 1], key=None))
# expect: nan 1 None bb 1
items = iter([0, 1, 0, 2])
print(any(items), all(items), list(items), any([]), all([]))  # expect: True False [2] False True
print(failure(lambda: min()))  # expect: TypeError: min expected at least 1 argument, got 0
print(failure(lambda: min(1)))  # expect: TypeError: 'int' object is not iterable
print(failure(lambda: max([])))  # expect: ValueError: max() iterable argument is empty
print(failure(lambda: max(1, "a")))  # expect: TypeError: '>' not supported between instances of 'str' and 'int'
print(failure(lambda: min(1, "a")))  # expect: TypeError: '<' not supported between instances of 'str' and 'int'
print(failure(lambda: min(1, 2, default=0)))
# expect: TypeError: Cannot specify a default for min() with multiple positional arguments
print(failure(lambda: min([], order=1)))  # expect: TypeError: min() got an unexpected keyword argument 'order'
