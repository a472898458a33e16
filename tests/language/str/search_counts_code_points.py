text = "a😀b😀c"
print(len(text), text.find("b"), text.rfind("😀"), text.index("c", 2))  # expect: 5 2 3 4
print(text.find("😀", 2, 3), text.count("😀", -2), text.count(""))  # expect: -1 1 6
print("abc".find("", 3), "abc".find("", 4), "abc".count("", 2, 1))  # expect: 3 -1 0
print("abc".startswith("", 4), "abc".endswith(("x", "b"), 0, -1))  # expect: False True
try:
    "abc".index("d")
except Exception as error:
    print(type(error).__name__, error)
# expect: ValueError substring not found
try:
    "abc".find(1)
except Exception as error:
    print(type(error).__name__, error)
# expect: TypeError find() argument 1 must be str, not int
try:
    "abc".find("a", "b")
except Exception as error:
    print(type(error).__name__, error)
# expect: TypeError slice indices must be integers or None or have an __index__ method
try:
    "abc".startswith(["a"])
except Exception as error:
    print(type(error).__name__, error)
# expect: TypeError startswith first arg must be str or a tuple of str, not list
try:
    "abc".endswith(("x", 1))
except Exception as error:
    print(type(error).__name__, error)
# expect: TypeError tuple for endswith must only contain str, not int
