moons = {"Earth": 1, "Mars": 2}
moons["Venus"] = 0
print(moons["Mars"], "Pluto" in moons)
print(moons.get("Pluto", "unknown"))

# A dict keeps the order in which its keys came.
print(list(moons), sorted(moons))

# Grouping: make a list when a key is first seen.
groups = {}
for name in moons:
    groups.setdefault(len(name), []).append(name)
print(groups)

# Keys that are equal are one key.
print({1: "int", 1.0: "float", True: "bool"})
