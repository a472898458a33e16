import sys

print(sys.getsizeof(number for number in range(10)), sys.getsizeof(number for number in range(10**6)))
# expect: 192 192
