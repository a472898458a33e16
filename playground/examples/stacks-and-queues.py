from collections import deque

# A stack: the last one in is the first one out.
plates = []
for colour in ["red", "green", "blue"]:
    plates.append(colour)
print("off the top:", plates.pop())

# A queue: first in, first out.
# A deque is quick at both ends.
waiting = deque(["Ines", "Omar"])
waiting.append("Yuki")
print("served first:", waiting.popleft())

print(plates, waiting)
