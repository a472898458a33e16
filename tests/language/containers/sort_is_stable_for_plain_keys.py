def is_stable(keys, reverse):
    order = sorted(range(len(keys)), key=keys.__getitem__, reverse=reverse)
    steps = zip(order, order[1:])
    return all(a < b if keys[a] == keys[b] else (keys[a] > keys[b]) == reverse for a, b in steps)


numbers = [n * n * 7919 % 1013 - 500 for n in range(1000)]
kinds = [numbers, [n / 7 for n in numbers], [n << 40 for n in numbers], [(n % 3, str(n)) for n in numbers]]
print([is_stable(keys, reverse) for keys in kinds for reverse in (False, True)])
# expect: [True, True, True, True, True, True, True, True]
print(is_stable([(0.0, -0.0, 0, False, 1, -1.0)[n % 6] for n in numbers], False))  # expect: True
