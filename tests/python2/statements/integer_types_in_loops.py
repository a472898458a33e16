def halves(values):
    return [value / 2 for value in values] + [7 / value for value in values]


def generated(seed, factor):
    for _ in xrange(3):
        seed = (seed * factor + 12345) % 4294967296
    return seed


def shrinks():
    big = 1
    for _ in range(70):
        big *= 2
    small = big % 7
    return small, small + 1, -small, not big - big, (big >> 69) / 1


print halves([7, -7, 7.0, 7L, True])  # expect: [3, -4, 3.5, 3L, 0, 1, -1, 1.0, 1L, 7]
print repr(generated(1, 1103515245)), repr(generated(4294967295, 4294967291))  # expect: 662824084 259370L
print shrinks()  # expect: (2L, 3L, -2L, True, 2L)
