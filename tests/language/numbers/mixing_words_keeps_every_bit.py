MASK = 2**64 - 1


def mix(x, y, mask=MASK):
    x ^= (x << 13) & mask
    x ^= x >> 7 | y
    return x, (x * 0x2545F4914F6CDD1D - y) & MASK


print(mix(88172645463325252, 1))  # expect: (2988886062824035761, 6309605151026856460)
print(mix(MASK, MASK))  # expect: (18446744073709543424, 4714659759408308225)
print(mix(2**64, 5))  # expect: (18590859261785407493, 17608448742881513868)
print(mix(-(2**60), 5))  # expect: (1143914305352105989, 16626664024114745740)
print(mix(2**60, -5))  # expect: (-1152921504606846981, 8476400298848398964)
print(mix(2**60, True, 2**70 - 1))  # expect: (1161928703861587969, 11017480968371756316)
print(mix(2**60, 2**60, 0))  # expect: (9007199254740992, 10637502319849111552)


def cancel(x):
    return x ^ x >> 0 | 3


print(type(cancel(2**63)), cancel(2**63) + 0.5)  # expect: <class 'int'> 3.5
try:
    mix(2**60, 0.5)
except TypeError as error:
    print(error)
# expect: unsupported operand type(s) for |: 'int' and 'float'
