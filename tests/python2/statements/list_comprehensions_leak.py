[x for x in range(3)]
print x  # expect: 2


def inside():
    y = "before"
    pair = y, [y for y in "ab"], y
    total = 10
    total += sum([total for total in 1, 2])
    return pair, total, [f() for f in [lambda: i for i in range(3)]]


print inside()  # expect: (('before', ['a', 'b'], 'b'), 13, [2, 2, 2])
z = "kept"
print {z for z in [1]}, {z: 0 for z in [1]}, list(z for z in [1]), z  # expect: set([1]) {1: 0} [1] kept


class C:
    size = 2
    table = [size * n for n in range(2)]
    try:
        {size for _ in [1]}
    except NameError, error:
        print error
# expect: global name 'size' is not defined


print C.table, C.n  # expect: [0, 2] 1
