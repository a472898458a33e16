def items(count, last):
    yield from ["a"] * count
    yield last
    yield "z"
    print("drained")


print(all(",".join(iter("a" * n)) == ",".join(["a"] * n) for n in (0, 1, 1023, 1024, 1025, 2048, 2049)))  # expect: True
try:
    "".join(items(3000, 5))
except TypeError as error:
    print(error)
# expect: drained
# expect: sequence item 3000: expected str instance, int found
