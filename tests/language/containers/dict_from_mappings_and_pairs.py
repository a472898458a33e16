def attempt(action):
    try:
        return action()
    except Exception as error:
        return f"{type(error).__name__}: {error}"


class Letters:
    def keys(self):
        return "ab"

    def __getitem__(self, key):
        return key.upper()


print(dict(Letters(), c=3), dict(["xy"]))  # expect: {'a': 'A', 'b': 'B', 'c': 3} {'x': 'y'}
print({1: 2} | {1.0: 3, 4: 5})  # expect: {1: 3, 4: 5}
print(attempt(lambda: dict([1])))
# expect: TypeError: cannot convert dictionary update sequence element #0 to a sequence
print(attempt(lambda: dict(["xy", "xyz"])))
# expect: ValueError: dictionary update sequence element #1 has length 3; 2 is required
print(attempt(lambda: {}.popitem()))  # expect: KeyError: 'popitem(): dictionary is empty'
print(attempt(lambda: {}[[]]))  # expect: TypeError: unhashable type: 'list'
