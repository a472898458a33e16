moons = {"Earth": 1, "Mars": 2}
moons["Venus"] = 0
print(moons["Mars"], "Pluto" in moons, moons.get("Pluto", "unknown"))

# A dict keeps the order in which its keys came.
print(list(moons), sorted(moons))

# Grouping: make the list the first time that a key is seen.
by_length = {}
for planet in moons:
    by_length.setdefault(len(planet), []).append(planet)
print(by_length)

# Keys that are equal are one key.
print({1: "int", 1.0: "float", True: "bool"})
