"""One dict that grows, loses its oldest keys one by one, and grows again."""
import sys

SIZE = int(sys.argv[1]) if sys.argv[1:] else 1
COUNT = 300000 * SIZE

table = {}
for number in range(COUNT):
    table[number * 7] = number
    table["key %d" % number] = number
for number in range(COUNT):
    del table[number * 7]
    table[number, number % 10] = number
total = sum(table["key %d" % number] for number in range(COUNT))
while table:
    total += table.popitem()[1]
print(total)
