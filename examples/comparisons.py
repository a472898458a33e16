"""Puzzles of comparison, each with the answer that CPython gives."""
a, b = 3, 7
print("(b, a)[a < b] is", (b, a)[a < b], "because True is the index 1")

nan = float("nan")
print("nan == nan is", nan == nan, "but [nan] == [nan] is", [nan] == [nan])

print("1, 1.0 and True are one key:", {1: "int", 1.0: "float", True: "bool"})

x = [1, 2, 3]
try:
    x[x < 2] = 0
except TypeError as error:
    print("x[x < 2] = 0 raises:", error)
