# A set holds each value once, in no useful order.
twos = {2, 4, 6, 8, 10, 12, 2, 4}
threes = set(range(3, 13, 3))
print(len(twos), 9 in threes)

print("in both:     ", sorted(twos & threes))
print("in either:   ", sorted(twos | threes))
print("only in twos:", sorted(twos - threes))
print("in just one: ", sorted(twos ^ threes))

# Empty braces are a dict.
print(type({}), type(set()))
