def grows():
    items = [1]
    for item in items:
        if item < 4:
            items.append(item + 1)
    return items

def counts(*bounds):
    seen = []
    for i in range(bounds[0], bounds[1], bounds[2]):
        seen.append(i)
        i = 99
    else:
        seen.append("else")
    return seen

print(grows(), counts(5, 0, -2), counts(0, 0, 1), counts(2**53 - 2, 2**53 + 1, 1), counts(True, 3, 1))
# expect: [1, 2, 3, 4] [5, 3, 1, 'else'] ['else'] [9007199254740990, 9007199254740991, 9007199254740992, 'else'] [1, 2, 'else']
try:
    counts(0, 1, 0)
except ValueError as error:
    print(error)
# expect: range() arg 3 must not be zero

def shadowed(range):
    return [i for i in range(3)]

print(shadowed(lambda n: "abc"[:n]))  # expect: ['a', 'b', 'c']
for a, b in [(1, 2), [3, 4], "ab", {5: 0, 6: 0}]:
    print(a, b)
# expect: 1 2
# expect: 3 4
# expect: a b
# expect: 5 6
for source in (zip("a", "b", "c"), [1], ["a"]):
    try:
        for a, b in source:
            pass
    except (TypeError, ValueError) as error:
        print(error)
# expect: too many values to unpack (expected 2)
# expect: cannot unpack non-iterable int object
# expect: not enough values to unpack (expected 2, got 1)
