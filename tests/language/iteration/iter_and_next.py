def failure(action):
    try:
        return action()
    except Exception as error:
        return f"{type(error).__name__}: {error}"


class Squares:
    def __getitem__(self, index):
        if index > 3:
            raise IndexError
        return index * index


def finished():
    return "result"
    yield


print(list(Squares()), type(iter(Squares())).__name__, iter(Squares()).__length_hint__())
# expect: [0, 1, 4, 9] iterator NotImplemented
print(list(iter([3, 2, 1, 0].pop, 2)), list(iter(iter("ab").__next__, None)))  # expect: [0, 1] ['a', 'b']
print(next(iter([]), "default"), next(iter("a")))  # expect: default a
print(failure(lambda: next(finished())))  # expect: StopIteration: result
print(failure(lambda: next([])))  # expect: TypeError: 'list' object is not an iterator
print(failure(lambda: next(1, 2)))  # expect: TypeError: 'int' object is not an iterator
print(failure(lambda: iter(1, 2)))  # expect: TypeError: iter(v, w): v must be callable
print(failure(lambda: iter()))  # expect: TypeError: iter expected at least 1 argument, got 0
print(failure(lambda: iter(None)))  # expect: TypeError: 'NoneType' object is not iterable
