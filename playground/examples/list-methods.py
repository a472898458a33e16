# Most methods change the list itself,
# and give back None.
birds = ["wren", "owl", "kite"]

birds.append("owl")
birds.extend(["rook", "jay"])
birds.insert(0, "swift")
print(birds)

# These two only look.
print(birds.count("owl"), birds.index("kite"))

birds.remove("owl")  # the first one only
last = birds.pop()
print(last, birds)

before = birds.copy()
birds.sort()
birds.reverse()
print(before)
print(birds)
