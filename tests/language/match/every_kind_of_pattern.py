class Point:
    __match_args__ = ("x", "y")
    ORIGIN = 0
    def __init__(self, x, y):
        self.x, self.y = x, y

def describe(subject):
    match subject:
        case None | True:
            return "singleton"
        case Point.ORIGIN | -1.5 | 1 + 2j:
            return "value"
        case [] | [_]:
            return "short"
        case [1, *rest, last] if rest:
            return rest, last
        case [first, *_, ("end" | "stop") as word]:
            return first, word
        case {"k": [a, b], **others}:
            return a, b, others
        case Point(0, y) | Point(y=0, x=y):
            return "axis", y
        case str(text) | bytes(text):
            return "text", text
        case _:
            return "other"

subjects = [True, 1, 0.0, 1 + 2j, (), [1, 2, 3], [1, 2], (0, 5, "stop"), {"k": (1, 2), 3: 4}, {"k": 1},
            Point(0, 5), Point(6, 0), Point(1, 1), "ab", b"a", range(1)]
print([describe(subject) for subject in subjects])
# expect: ['singleton', 'other', 'value', 'value', 'short', ([2], 3), 'other', (0, 'stop'), (1, 2, {3: 4}), 'other', ('axis', 5), ('axis', 6), 'other', ('text', 'ab'), ('text', b'a'), 'short']
try:
    match Point(1, 2):
        case Point(1, 2, 3):
            pass
except TypeError as error:
    print(error)
# expect: Point() accepts 2 positional sub-patterns (3 given)
