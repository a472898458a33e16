import math

print(math.frexp(10), math.modf(-2.0), math.ldexp(3, -1075), math.copysign(1, -0.0))
# expect: (0.625, 4) (-0.0, -2.0) 1e-323 -1.0
print(math.fmod(-7, 2), math.remainder(7, 2), math.remainder(5, 2))  # expect: -1.0 -1.0 1.0
print(math.nextafter(1, 2), math.nextafter(0, -1, steps=3), math.ulp(1), math.isclose(1, 1 + 1e-10))
# expect: 1.0000000000000002 -1.5e-323 2.220446049250313e-16 True
