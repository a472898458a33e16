def made():
    return {"a": 1, "b": 2}


first, second = made(), made()
first["c"] = 3
del second["a"]
print(first, second, made())  # expect: {'a': 1, 'b': 2, 'c': 3} {'b': 2} {'a': 1, 'b': 2}

original = dict.fromkeys("abcdefghijklmnop", 0)
copy = original.copy()
original.popitem()
copy[0] = 0
original["z"] = 1
print("".join(original), "p" in copy, "z" in copy, 0 in original)  # expect: abcdefghijklmnoz True False False
