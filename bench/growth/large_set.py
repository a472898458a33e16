"""Sets that grow, are combined, and are emptied one item at a time."""
import sys

SIZE = int(sys.argv[1]) if sys.argv[1:] else 1
COUNT = 400000 * SIZE

numbers, words = set(), set()
for number in range(COUNT):
    numbers.add(number * 1024)
    words |= {"word %d" % number}
common = numbers & set(range(0, COUNT * 1024, 3072))
numbers -= common
total = len(common)
while numbers:
    total += numbers.pop() % 7
while words:
    total += len(words.pop())
print(total)
