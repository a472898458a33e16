for divisor in (7**900, 2**2100 + 1, 3**9000):
    print([(divisor * 9 + offset) // divisor for offset in (-1, 0, 1, divisor // 2)])
    print((divisor * 2**63 + 12345) % divisor, (divisor - 1) // divisor, -divisor * 5 // (divisor + 1))
# expect: [8, 9, 9, 9]
# expect: 12345 0 -5
# expect: [8, 9, 9, 9]
# expect: 12345 0 -5
# expect: [8, 9, 9, 9]
# expect: 12345 0 -5
