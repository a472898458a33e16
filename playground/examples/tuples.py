# It is the comma that makes a tuple.
place = 51.5, -0.1
north, east = place
print(place, north, east)
print(type((7)), type((7,)))

first, *others = "abc"
print(first, others)

# A tuple cannot change, but a list inside it can.
team = ("reds", ["Ada"])
team[1].append("Ben")
print(team)

try:
    team[0] = "blues"
except TypeError as error:
    print(error)
