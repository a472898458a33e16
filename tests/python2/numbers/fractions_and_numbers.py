import numbers
from fractions import Fraction, gcd
print repr(Fraction(1, 3) + Fraction("2/7")), Fraction(0.25), 1 / Fraction(3), gcd(12, 18)
# expect: Fraction(13, 21) 1/4 1/3 6
print round(Fraction(7, 2)), Fraction(1, 3) < 0.5, hash(Fraction(1, 2)) == hash(0.5)  # expect: 4.0 True True
print [isinstance(x, numbers.Integral) for x in 1, 1L, 1.0]  # expect: [True, True, False]
