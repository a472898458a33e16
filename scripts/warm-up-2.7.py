"""Does what most 2.7 programs do, so that the code cache holds the parts of the engine that they need."""
import sys
from collections import defaultdict


class Shape:
    sides = 0

    def __init__(self, name, *sizes, **options):
        self.name, self.sizes = name, sizes

    def __cmp__(self, other):
        return cmp(self.sizes, other.sizes)

    def __repr__(self):
        return "Shape(%r, %d)" % (self.name, len(self.sizes))


class Counter(object):
    def __init__(self):
        super(Counter, self).__init__()
        self.counts = defaultdict(int)

    @property
    def total(self):
        return sum(count for count in self.counts.itervalues())


def squares(limit):
    for i in xrange(limit):
        if i % 2 == 0 and not i > 6:
            yield i * i


counter = Counter()
for index, word in enumerate("a b a".split()):
    counter.counts[word.upper()] += index
table = {"one": 1, 2: [3.5, None], (4, 5): set([6])}
while table:
    key, value = table.popitem()
    print key, `value`,
print
try:
    table["missing"]
except KeyError, error:
    print >> sys.stdout, "{0}: {1}".format(type(error).__name__, error)
finally:
    print sorted([Shape("b", 2), Shape("a", 1)]), counter.total, [x / 2 for x in squares(9)][1:]
print map(str, range(3)), zip("ab", "cd"), filter(None, (0, 1)), 2 ** 70, 7.0 / 2, u"text" + ", ".join("ab")
with open("main.py") as source:
    print isinstance(source.readline(), str), min(1, 2), max([1, 2], key=lambda n: -n)
