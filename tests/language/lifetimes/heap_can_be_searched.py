import gc


class Point:
    def __init__(self, x):
        self.x = x

    # A special method that is no function is called through an object of the engine's own.
    __len__ = staticmethod(lambda: 2)


def count():
    local = Point(2)
    return sorted(found.x for found in gc.get_objects() if type(found) is Point), local.x


first = Point(1)
holder = [first, "text"]
print(len(first), count())  # expect: 2 ([1, 2], 2)
print(gc.get_referents([1, 2], (3, 4), {"a": 5}, {6: 7}, 8, "9"))  # expect: [2, 1, 4, 3, 5, 7, 6]
print(gc.get_referents(first))  # expect: [1, <class '__main__.Point'>]
print(any(referrer is holder for referrer in gc.get_referrers(first)))  # expect: True
pair, table = (1, "a"), {"a": 1}
gc.collect()
print([gc.is_tracked(value) for value in (1, "a", [], pair, (first,), table, {"a": []}, first, Point, int)])
# expect: [False, False, True, False, True, False, True, True, True, False]
