"""A deque that grows at both ends, turns, and is emptied from the left."""
import sys
from collections import deque

SIZE = int(sys.argv[1]) if sys.argv[1:] else 1
COUNT = 1000000 * SIZE

queue = deque()
for number in range(COUNT):
    queue.append(number)
    queue.appendleft(-number)
    if number % 3 == 0:
        queue.rotate(1)
total = 0
while queue:
    total += queue.popleft() % 7
print(total)
