def failure(action):
    try:
        return action()
    except Exception as error:
        return f"{type(error).__name__}: {error}"


class Shouting(enumerate):
    def __next__(self):
        index, text = super().__next__()
        return index, text.upper()


print(list(enumerate("ab", 2**53 - 1)), list(enumerate(start=True, iterable="a")))
# expect: [(9007199254740991, 'a'), (9007199254740992, 'b')] [(1, 'a')]
print([(index, text) for index, text in Shouting("ab")])  # expect: [(0, 'A'), (1, 'B')]
print([a + b for a, b in zip("ab", "cde")], list(zip()), list(zip("ab")), list(zip("ab", "cd", "ef")))
# expect: ['ac', 'bd'] [] [('a',), ('b',)] [('a', 'c', 'e'), ('b', 'd', 'f')]
shared = iter(range(5))
print(list(zip(shared, shared)), list(shared))  # expect: [(0, 1), (2, 3)] []
print(failure(lambda: list(zip("ab", "c", strict=True))))
# expect: ValueError: zip() argument 2 is shorter than argument 1
print(failure(lambda: [a for a, b in zip("a", "bc", strict=True)]))
# expect: ValueError: zip() argument 2 is longer than argument 1
print(failure(lambda: list(zip("a", "b", "cd", strict=True))))
# expect: ValueError: zip() argument 3 is longer than arguments 1-2
print(failure(lambda: list(zip("ab", "cd", "e", strict=True))))
# expect: ValueError: zip() argument 3 is shorter than arguments 1-2
print(failure(lambda: enumerate()))  # expect: TypeError: enumerate() missing required argument 'iterable'
print(failure(lambda: enumerate("a", 1.5)))  # expect: TypeError: 'float' object cannot be interpreted as an integer
print(failure(lambda: enumerate("a", 1, 2)))  # expect: TypeError: enumerate() takes at most 2 arguments (3 given)
print(failure(lambda: enumerate("a", first=1)))
# expect: TypeError: 'first' is an invalid keyword argument for enumerate()
print(failure(lambda: zip(1)))  # expect: TypeError: 'int' object is not iterable
print(failure(lambda: zip(loose=True)))  # expect: TypeError: zip() got an unexpected keyword argument 'loose'
