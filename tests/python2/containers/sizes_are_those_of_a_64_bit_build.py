from sys import getsizeof

print getsizeof([]), getsizeof(range(1000)), getsizeof(xrange(1000)), getsizeof((1, 2))  # expect: 72 8072 40 72
print getsizeof({}), getsizeof(dict.fromkeys(range(9))), getsizeof(set()), getsizeof(set(range(9)))
# expect: 280 1048 232 744
