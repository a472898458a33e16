# Meant to zero the items below 2.
# Which item changes, and why?
x = [3, 1, 2]
x[x < 2] = 0
print x
