def attempt(action):
    try:
        return action()
    except Exception as error:
        return f"{type(error).__name__}: {error}"


print([1, 2] < [1, 2, 0], (1, "b") > (1, "a", 9), [] <= [])  # expect: True True True
print([1, 2.0] == [True, 2], (1,) == [1])  # expect: True False
print([{1}] < [{2}], [{1}] > [{2}])  # expect: False False
print(attempt(lambda: (1, "a") < (1, 2)))  # expect: TypeError: '<' not supported between instances of 'str' and 'int'
print(attempt(lambda: [1] < (1,)))  # expect: TypeError: '<' not supported between instances of 'list' and 'tuple'
