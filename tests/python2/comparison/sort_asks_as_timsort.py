def questions(items):
    asked = []
    def compare(a, b):
        asked.append((a, b))
        return cmp(a, b)
    sorted(items, compare)
    return asked
print questions([3, 2, 2, 1])  # expect: [(2, 3), (2, 2), (2, 3), (2, 2), (1, 2), (1, 2)]
long_run = questions([i * 7919 % 1009 for i in range(700)] + range(90) + range(300, 0, -1))
print len(long_run), hash(tuple(long_run))  # expect: 7195 9121340270797957500
print sorted(["b", "A", "a"], lambda a, b: cmp(b, a), str.lower, True)  # expect: ['A', 'a', 'b']
try:
    [1, 2].sort(lambda a, b: 1L)
except TypeError as error:
    print error
# expect: comparison function must return int, not long
