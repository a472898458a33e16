"""heapq: heaps of numbers and of tuples, and the largest few of many."""
import heapq


def scrambled(count):
    return [i * 48271 % 1000003 for i in range(count)]


def heap_sort(values):
    heap = []
    for value in values:
        heapq.heappush(heap, value)
    return [heapq.heappop(heap) for _ in values]


def simulate(count):
    events = [(i * 7 % 1000 / 4.0, i, "job") for i in range(5000)]
    heapq.heapify(events)
    for i in range(count):
        moment, number, name = events[0]
        heapq.heapreplace(events, (moment + i % 97 + 0.5, number, name))
    return events[0][1]


values = scrambled(300000)
print(sum(heap_sort(values)[1000] for _ in range(8)))
print(simulate(2000000))
print(sum(heapq.nlargest(100, values)[-1] + heapq.nsmallest(100, values)[-1] for _ in range(50)))
