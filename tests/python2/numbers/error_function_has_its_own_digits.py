import math

print map(repr, [math.erf(1), math.erfc(1), math.erfc(3), math.erf(-2), math.erfc(30), math.erf(-0.0)])
# expect: ['0.842700792949715', '0.157299207050285', '2.2090496998585482e-05', '-0.9953222650189527', '0.0', '-0.0']


class OnlyIndex(object):
    def __index__(self):
        return 2


try:
    math.erf(OnlyIndex())
except TypeError as error:
    print error
# expect: a float is required
