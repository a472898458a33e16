def failure(action):
    try:
        return action()
    except Exception as error:
        return f"{type(error).__name__}: {error}"


class Letters:
    def __len__(self):
        return 3

    def __getitem__(self, index):
        return "abc"[index]


class Unordered(Letters):
    __reversed__ = None


print(list(map(pow, [2, 3], [3, 2, 1])), list(map(max, "az", "by", "cx")))  # expect: [8, 9] ['c', 'z']
print(list(map(next, [iter("a"), iter(""), iter("b")])))  # expect: ['a']
print(list(filter(None, [0, 1, "", "a"])), list(filter(str.isupper, "aBc")))  # expect: [1, 'a'] ['B']
print(list(reversed(Letters())), list(reversed("a\U0001f600b")), list(reversed((1, 2))), list(reversed(b"ab")))
# expect: ['c', 'b', 'a'] ['b', '😀', 'a'] [2, 1] [98, 97]
print(reversed("abc").__length_hint__(), reversed("abc").__reduce__())  # expect: 3 (<class 'reversed'>, ('abc',), 2)
print(failure(lambda: reversed(Unordered())))  # expect: TypeError: 'Unordered' object is not reversible
print(failure(lambda: reversed({1})))  # expect: TypeError: 'set' object is not reversible
print(failure(lambda: map(str)))  # expect: TypeError: map() must have at least two arguments.
print(failure(lambda: map(str, [], key=1)))  # expect: TypeError: map() takes no keyword arguments
print(failure(lambda: list(map(1, [1]))))  # expect: TypeError: 'int' object is not callable
print(failure(lambda: filter(None)))  # expect: TypeError: filter expected 2 arguments, got 1
