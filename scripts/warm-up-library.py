"""Imports the common modules and uses each once, in either dialect, so that the build can cache their bytecode."""
import bisect, collections, contextlib, copy, functools, heapq, io, itertools, json, math, numbers
import operator, os, random, re, string, struct, sys, time, warnings, weakref

if sys.version_info[0] == 3:
    import dataclasses, enum, typing

if sys.argv[1:] == ["--import-only"]:
    sys.exit()

Pair = collections.namedtuple("Pair", "left right")
counts = collections.Counter(re.findall(r"(?i)[a-z]+|\d{1,3}\b", "one 2 three"))
queue = collections.deque(sorted(counts.most_common(2), key=operator.itemgetter(1)))
groups = collections.defaultdict(list)
heapq.heappush(groups[re.sub(r"^(\w)", r"\1", "key")], Pair(*queue.popleft()))
print(json.loads(json.dumps([groups, random.randint(1, 6), random.random(), None])))

if sys.version_info[0] == 3:
    Colour = enum.Enum("Colour", "red green")
    Point = dataclasses.make_dataclass("Point", [("x", typing.Optional[int]), ("y", typing.List[str], None)])
    print(Point(1), Colour.red, functools.lru_cache(None)(abs)(1))
