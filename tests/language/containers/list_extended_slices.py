def attempt(action):
    try:
        return action()
    except Exception as error:
        return f"{type(error).__name__}: {error}"


items = list(range(10))
items[::3] = "abcd"
print(items)  # expect: ['a', 1, 2, 'b', 4, 5, 'c', 7, 8, 'd']
del items[::-4]
print(items)  # expect: ['a', 2, 'b', 4, 'c', 7, 8]
items[::-1] = items
print(items)  # expect: [8, 7, 'c', 4, 'b', 2, 'a']
items[5:2] = [None]
print(items)  # expect: [8, 7, 'c', 4, 'b', None, 2, 'a']
print(attempt(lambda: items.__setitem__(slice(None, None, 2), [1])))
# expect: ValueError: attempt to assign sequence of size 1 to extended slice of size 4
print(attempt(lambda: items.__setitem__(slice(None, None, 2), 1)))
# expect: TypeError: must assign iterable to extended slice
print(attempt(lambda: items[::0]))  # expect: ValueError: slice step cannot be zero
print(items[2**70 : -(2**70) : -3])  # expect: ['a', 'b', 7]
