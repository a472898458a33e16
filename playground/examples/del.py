days = ["Mon", "Tue", "Wed", "Thu", "Fri"]
week = days

del days[0]    # one item
del days[1:3]  # a slice
print(days)

# This removes the name, but not the list.
del days
print(week)

stock = {"pens": 4, "ink": 0}
del stock["ink"]
print(stock)
