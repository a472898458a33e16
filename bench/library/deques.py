"""deque: a queue, a sliding window, rotation and a bounded history."""
from collections import deque


def serve(count):
    queue, total = deque(range(1000)), 0
    for i in range(count):
        queue.append(i)
        total += queue.popleft()
    return total


def window_peaks(values, width):
    candidates, total = deque(), 0
    for i, value in enumerate(values):
        while candidates and values[candidates[-1]] <= value:
            candidates.pop()
        candidates.append(i)
        if candidates[0] <= i - width:
            candidates.popleft()
        total += values[candidates[0]]
    return total


def last_standing(count, step):
    circle = deque(range(count))
    while len(circle) > 1:
        circle.rotate(-step)
        circle.pop()
    return circle[0]


def recent_sums(values):
    recent, total = deque(maxlen=50), 0
    for start in range(0, len(values), 20):
        recent.extend(values[start : start + 20])
        total += sum(recent)
    return total


values = [i * 48271 % 1000003 for i in range(2000000)]
print(serve(20000000))
print(window_peaks(values, 10) + window_peaks(values, 1000))
print(last_standing(2000000, 7))
print(sum(recent_sums(values) for _ in range(12)))
