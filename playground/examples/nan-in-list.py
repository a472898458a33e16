nan = float("nan")
readings = [1.5, nan]

# NaN is not equal to itself...
print(nan == nan)

# ...but a list asks "is it the same object?" first.
print(nan in readings)
print(float("nan") in readings)
