import math, operator
print math.floor(2.5), math.ceil(-0.5), repr(math.factorial(21.0)), math.hypot(3, 4), hasattr(math, "gcd")
# expect: 2.0 -0.0 51090942171709440000L 5.0 False
print operator.div(7, 2), operator.__truediv__(7, 2), operator.repeat("a", 2), operator.getslice([1, 2, 3], 1, -1)
# expect: 3 3.5 aa [2]
print operator.isNumberType(1), operator.isSequenceType(""), operator.isMappingType({}), operator.isCallable(len)
# expect: True True True True
