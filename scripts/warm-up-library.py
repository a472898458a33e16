"""Imports the common modules and uses each once, in either dialect, so that the build can cache their bytecode."""
import bisect, collections, contextlib, copy, functools, heapq, io, itertools, json, math, numbers
import operator, os, random, re, string, struct, sys, time, warnings, weakref

if sys.version_info[0] == 3:
    import dataclasses, enum, typing

re.compile("")  # In 3.13 this imports the rest of re.

if sys.argv[1:] == ["--import-only"]:
    sys.exit()

Pair = collections.namedtuple("Pair", "left right")
counts = collections.Counter(re.findall(r"(?i)[a-z]+|\d{1,3}\b", "one 2 three"))
queue = collections.deque(sorted(counts.most_common(2), key=operator.itemgetter(1)))
groups = collections.defaultdict(list)
heapq.heappush(groups[re.sub(r"^(\w)", r"\1", "key")], Pair(*queue.popleft()))
print(json.loads(json.dumps([groups, random.randint(1, 6), random.random(), None])))

import numpy

grid = numpy.arange(6).reshape(2, 3) * numpy.ones(3)
grid[grid < 2] += numpy.array([1.5, 2])
print(grid[:, 1:].sum(axis=0), repr(grid.dot(grid.T) / grid[0, 0]))

if sys.version_info[0] == 3:
    Colour = enum.Enum("Colour", "red green")
    Point = dataclasses.make_dataclass("Point", [("x", typing.Optional[int]), ("y", typing.List[str], None)])
    print(Point(1), Colour.red, functools.lru_cache(None)(abs)(1))
