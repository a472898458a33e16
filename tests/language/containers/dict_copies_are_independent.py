original = {str(n): n for n in range(30)}
grown, shrunk = original.copy(), dict(original)
grown["new"] = 1
del shrunk["7"]
original["own"] = 2
print([("new" in table, "7" in table, "own" in table) for table in (original, grown, shrunk)])
# expect: [(False, True, True), (True, True, False), (False, False, False)]
