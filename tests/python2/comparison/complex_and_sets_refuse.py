def attempt(f):
    try:
        return f()
    except TypeError as error:
        return error
print attempt(lambda: 1j < 2)  # expect: no ordering relation is defined for complex numbers
print attempt(lambda: cmp(1j, 2j))  # expect: no ordering relation is defined for complex numbers
print 1j < "a", 1j > None, cmp(1j, 1j)  # expect: True True 0
print attempt(lambda: cmp(set(), set()))  # expect: cannot compare sets using cmp()
print attempt(lambda: cmp(set([1]), frozenset([2])))  # expect: cannot compare sets using cmp()
print cmp(set(), frozenset([1])), set() < 1  # expect: -1 False
