import copy
from collections import deque


def failure(action):
    try:
        return action()
    except Exception as error:
        return f"{type(error).__name__}: {error}"


items = deque("abc", 4)
items.extendleft("xy")
items.rotate(-5)
print(items, items[-1], items.index("a"), items.count("x"), list(reversed(items)), copy.deepcopy(items))
# expect: deque(['x', 'a', 'b', 'y'], maxlen=4) y 1 1 ['y', 'b', 'a', 'x'] deque(['x', 'a', 'b', 'y'], maxlen=4)
items.remove("a")
items.insert(1, "z")
del items[0]
items += "pq"
print(items, items * 2, 2 * deque([1]), items + items, deque([1]) < deque([1, 0]), deque([1]) == [1])
# expect: deque(['b', 'y', 'p', 'q'], maxlen=4) deque(['b', 'y', 'p', 'q'], maxlen=4) deque([1, 1]) deque(['b', 'y', 'p', 'q'], maxlen=4) True False
items.append(items)
print(items)  # expect: deque(['y', 'p', 'q', [...]], maxlen=4)
print(failure(lambda: [items.pop() for _ in items]))  # expect: RuntimeError: deque mutated during iteration
print(failure(lambda: deque().popleft()))  # expect: IndexError: pop from an empty deque
print(failure(lambda: deque("a")[1]))  # expect: IndexError: deque index out of range
print(failure(lambda: deque("a")[:1]))  # expect: TypeError: sequence index must be integer, not 'slice'
print(failure(lambda: deque("a", 1).insert(0, 1)))  # expect: IndexError: deque already at its maximum size
print(failure(lambda: deque().remove(1)))  # expect: ValueError: 1 is not in deque
print(failure(lambda: deque() + []))  # expect: TypeError: can only concatenate deque (not "list") to deque
print(failure(lambda: deque([], -1)))  # expect: ValueError: maxlen must be non-negative
print(failure(lambda: hash(deque())))  # expect: TypeError: unhashable type: 'collections.deque'
