"""Uses the common parts of the engine once each, so that the build can cache their bytecode."""
import math
import sys


class Point:
    origin = None

    def __init__(self, x, y=0.5):
        self.x, self.y = x, y

    def __add__(self, other):
        return Point(self.x + other.x, self.y - other.y)

    @property
    def size(self):
        return math.sqrt(self.x * self.x + self.y**2)


class Named(Point):
    def __init__(self, *args, **kwargs):
        super().__init__(*args, **kwargs)


def evens(limit):
    number = 0
    while number < limit and not number & 1:
        yield number
        number += 2


def main():
    points = [Named(i % 3, y=i / 2) for i in range(4) if i != 1]
    points.append(points[0] + points[-1])
    counts = {str(point.x): 0 for point in points}
    for index, (key, count) in enumerate(counts.items()):
        counts[key] = count + index // 2
    try:
        raise ValueError(counts.get("none"))
    except (KeyError, ValueError) as error:
        print(repr(error), isinstance(error, Exception))
    finally:
        words = " ".join(sorted(counts, key=lambda word: -len(word))).split()
    if words[1:] or {1, 2} is None:
        print(f"{points[0].size:.2f} {words!r}", "%d %s" % (1, True), counts, end="\n")
    else:
        assert sys.argv
    return sum(a * b for a, b in zip(evens(6), (1, 2.0))), max(1, int("2")), list(range(2))


if __name__ == "__main__":
    print(main())
