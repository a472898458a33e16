"""One list that is appended to, extended in place, sliced, sorted and emptied from its end."""
import sys

SIZE = int(sys.argv[1]) if sys.argv[1:] else 1
COUNT = 600000 * SIZE

items = []
for number in range(COUNT):
    items.append(number * 7919 % 1000003)
    items += [number]
items.extend(items[::3])
items.sort()
total = 0
while items:
    total += items.pop() % 7
    del items[-1:]
print(total)
