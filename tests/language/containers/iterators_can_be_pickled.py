def resumed(iterator):
    next(iterator)
    make, arguments, *state = iterator.__reduce__()
    copy = make(*arguments)
    for value in state:
        if value is not None:
            copy.__setstate__(value)
    return iterator.__length_hint__(), list(copy), list(iterator)


print(resumed(iter([1, 2, 3])), resumed(reversed([1, 2, 3])), resumed(iter((1, 2))))
# expect: (2, [2, 3], [2, 3]) (2, [2, 1], [2, 1]) (1, [2], [2])
print(resumed(iter(range(0, 9, 4))), resumed(iter({1: 2, 3: 4}.items())), resumed(iter({1, 2})))
# expect: (2, [4, 8], [4, 8]) (1, [(3, 4)], [(3, 4)]) (1, [2], [2])
