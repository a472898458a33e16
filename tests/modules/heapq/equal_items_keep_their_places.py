import heapq


def failure(action):
    try:
        return action()
    except Exception as error:
        return f"{type(error).__name__}: {error}"


heap = [5, 1.0, 3, True, 2, 1, 8, 3.0]
heapq.heapify(heap)
print(heap)  # expect: [1, True, 3, 1.0, 2, 5, 8, 3.0]
print(heapq.heappushpop(heap, 0), heapq.heapreplace(heap, 4), [heapq.heappop(heap) for _ in range(8)])
# expect: 0 1 [True, 1.0, 2, 3, 3.0, 4, 5, 8]
for entry in [(2, "b"), (1.5, "z"), (2, "a"), (2,), (1.5, "z", 0)]:
    heapq.heappush(heap, entry)
print(heap, heapq.nsmallest(2, heap), heapq.nlargest(2, heap), list(heapq.merge([3, 1], [2], reverse=True)))
# expect: [(1.5, 'z'), (1.5, 'z', 0), (2, 'a'), (2, 'b'), (2,)] [(1.5, 'z'), (1.5, 'z', 0)] [(2, 'b'), (2, 'a')] [3, 2, 1]


class Emptying:
    def __lt__(self, other):
        heap.clear()
        return True


print(failure(lambda: heapq.heappush(heap, (2, None))))
# expect: TypeError: '<' not supported between instances of 'NoneType' and 'str'
print(failure(lambda: heapq.heappush(heap, Emptying())))  # expect: RuntimeError: list changed size during iteration
print(failure(lambda: heapq.heappop([])))  # expect: IndexError: index out of range
print(failure(lambda: heapq.heappush((), 1)))  # expect: TypeError: heappush() argument 1 must be list, not tuple
