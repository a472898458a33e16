from fractions import Fraction

print(Fraction(1, 3) + Fraction("1/6"), Fraction(0.75), Fraction("-1.5e2") ** -1)  # expect: 1/2 3/4 -1/150
print(Fraction(3.141592653589793).limit_denominator(1000), round(Fraction(5, 2)), f"{Fraction(22, 7):.3f}")
# expect: 355/113 2 3.143
print(hash(Fraction(1, 2)) == hash(0.5), Fraction(1, 2) < 0.75, 1 - Fraction(1, 4), Fraction(1, 2) + 0.25)
# expect: True True 3/4 0.75
try:
    Fraction(None)
except TypeError as error:
    print(error)
# expect: argument should be a string or a Rational instance
