days = ["Mon", "Tue", "Wed", "Thu", "Fri"]

del days[0]    # one item
del days[1:3]  # a slice
print(days)

# This removes the name, but not the list.
left = days
del days
print(left)

stock = {"pens": 4, "ink": 0}
del stock["ink"]
print(stock)
