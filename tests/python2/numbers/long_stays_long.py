import sys
def work(a, b):
    for _ in range(2):
        results = [a + b, a - a, a * b, a / b, a % b, a >> 70, a & b, -a, a ** 0, (a * b + 1) % 7]
    return results
print work(sys.maxint, 2)
# expect: [9223372036854775809L, 0, 18446744073709551614L, 4611686018427387903, 1, 0, 2, -9223372036854775807, 1, 1L]
print work(5L, 2)  # expect: [7L, 0L, 10L, 2L, 1L, 0L, 0L, -5L, 1L, 4L]
print work(2 ** 64, 2)
# expect: [18446744073709551618L, 0L, 36893488147419103232L, 9223372036854775808L, 0L, 0L, 0L, -18446744073709551616L, 1L, 5L]
print [sys.maxint + 1 - 1, int(sys.maxint + 1 - 1), -sys.maxint - 1, 1 << 62, 1 << 63]
# expect: [9223372036854775807L, 9223372036854775807, -9223372036854775808, 4611686018427387904, 9223372036854775808L]
print [hex(255L), oct(8), oct(0L), bin(5L), hash(2 ** 64), sum([2 ** 64, -2 ** 64]), bool(0L)]
# expect: ['0xffL', '010', '0L', '0b101', 1, 0L, False]
print isinstance(1L, int), isinstance(2 ** 64, long), len(str(10 ** 5000))  # expect: False True 5001
