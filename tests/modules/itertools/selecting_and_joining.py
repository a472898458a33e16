from itertools import *


def failure(action):
    try:
        return action()
    except Exception as error:
        return f"{type(error).__name__}: {error}"


print(list(chain("ab", [], "c")), list(chain.from_iterable(["ab", "c"])), list(compress("abc", [1, 0, 1, 1])))
# expect: ['a', 'b', 'c'] ['a', 'b', 'c'] ['a', 'c']
print(list(takewhile(bool, [1, 0, 1])), list(dropwhile(bool, [1, 0, 1])), list(filterfalse(None, [1, 0])))
# expect: [1] [0, 1] [0]
print(list(accumulate([1, 2, 3])), list(accumulate("ab", max, initial="aa")), list(starmap(pow, [(2, 3), [3, 2]])))
# expect: [1, 3, 6] ['aa', 'aa', 'b'] [8, 9]
print(list(zip_longest("ab", "c", fillvalue=0)), list(zip_longest()), [a + b for a, b in pairwise("abc")])
# expect: [('a', 'c'), ('b', 0)] [] ['ab', 'bc']
print(list(batched("abcde", 2)), list(pairwise("a")))  # expect: [('a', 'b'), ('c', 'd'), ('e',)] []
print([(key, "".join(group)) for key, group in groupby("aAbBa", str.lower)])
# expect: [('a', 'aA'), ('b', 'bB'), ('a', 'a')]
print([list(group) for _, group in list(groupby("aab"))])  # expect: [[], []]
first, second = tee(range(200))
print(sum(first), next(second), sum(tee(second)[1]), tee("a", 0))  # expect: 19900 0 19900 ()
print(failure(lambda: list(batched("abc", 2, strict=True))))  # expect: ValueError: batched(): incomplete batch
print(failure(lambda: batched("a", 0)))  # expect: ValueError: n must be at least one
print(failure(lambda: list(chain("a", 1))))  # expect: TypeError: 'int' object is not iterable
print(failure(lambda: tee("a", -1)))  # expect: ValueError: n must be >= 0
print(failure(lambda: zip_longest(fill=1)))  # expect: TypeError: zip_longest() got an unexpected keyword argument
