print("-".join("abc"), "".join(str(n) for n in range(3)))  # expect: a-b-c 012
print("abc".replace("", "-"), "a😀".replace("", "-", 2), "aaa".replace("a", "$&", count=2))
# expect: -a-b-c- -a-😀 $&$&a
print("abc".translate(str.maketrans("ab", "xy", "c")), "abc".translate({97: "AA"}))  # expect: xy AAbc
try:
    "".join(["a", 1])
except Exception as error:
    print(type(error).__name__, error)
# expect: TypeError sequence item 1: expected str instance, int found
try:
    "".join(1)
except Exception as error:
    print(type(error).__name__, error)
# expect: TypeError can only join an iterable
try:
    "a".translate({97: 1.5})
except Exception as error:
    print(type(error).__name__, error)
# expect: TypeError character mapping must return integer, None or str
try:
    str.maketrans("ab", "c")
except Exception as error:
    print(type(error).__name__, error)
# expect: ValueError the first two maketrans arguments must have equal length
