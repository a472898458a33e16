wide = {n << 32: n for n in range(30_000)}
fractions = {n / 2**20: n for n in range(30_000)}
print(len(wide), wide[7 << 32], len(fractions), fractions[0.0])  # expect: 30000 7 30000 0
