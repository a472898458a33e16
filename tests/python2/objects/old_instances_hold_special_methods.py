def attempt(action):
    try:
        return action()
    except Exception as error:
        return "%s: %s" % (type(error).__name__, error)


class Empty: pass
e = Empty()
print attempt(lambda: len(e))
print attempt(lambda: e[0])
print attempt(lambda: e[0:1])
print attempt(lambda: e())
print attempt(lambda: -e)
print attempt(lambda: e + 1)
print attempt(lambda: 1 * e)
print attempt(lambda: iter(e))
print attempt(lambda: next(e))
print attempt(lambda: 1 in e)
print attempt(lambda: int(e))
print attempt(lambda: long(e))
print attempt(lambda: float(e))
print attempt(lambda: hex(e))
print attempt(lambda: [1][e])
print attempt(lambda: [1] * e)
print attempt(lambda: range(e))
print attempt(lambda: reversed(e))
print attempt(lambda: "%d" % e)
print attempt(lambda: "a" + e)
print attempt(lambda: dict(e))
print attempt(lambda: sum([e]))
print bool(e), callable(e), callable(Empty), e == e, e != Empty(), hash(e) == hash(e)
e.__len__ = lambda: 0
e.__str__ = lambda: "mine"
e.__call__ = lambda *args, **named: (args, named)
print len(e), bool(e), e, "%s" % e, format(e, ">6"), repr(unicode(e)), e(1, k=2), callable(e), bool(Empty())
e.__dict__["__add__"] = lambda other: other * 2
print e + 4

class Proxy:
    def __init__(self, target): self.target = target
    def __getattr__(self, name):
        asked.append(name)
        return getattr(self.target, name)
asked = []
p = Proxy([3, 1, 2])
print len(p), p[0], p[1:], p, 1 in p, p + [4], bool(p), [x for x in p]
print asked

class Countdown:
    def __init__(self, n): self.n = n
    def __iter__(self): return self
    def next(self):
        if not self.n: raise StopIteration
        self.n -= 1
        return self.n
print list(Countdown(3)), tuple(Countdown(2)), sorted(Countdown(3)), zip(Countdown(2), "ab"), map(str, Countdown(2))
print set(Countdown(2)), sum(Countdown(4)), ",".join(str(x) for x in Countdown(2)), filter(None, Countdown(3))
Countdown.next = lambda self: "replaced"
print next(Countdown(1))

class Squares:
    def __getitem__(self, index):
        if index > 2: raise IndexError(index)
        return index * index
print list(Squares()), 4 in Squares(), 5 in Squares()

class Equal:
    def __eq__(self, other): return True
print attempt(lambda: hash(Equal())), Equal() == 1, Equal() != Equal()

class Wrong:
    def __len__(self): return "long"
    def __nonzero__(self): return -1
    def __hash__(self): return "x"
    def __iter__(self): return 1
    def __repr__(self): return 1
print [attempt(lambda: action(Wrong())) for action in (len, bool, hash, iter, repr)]

class Left:
    def __add__(self, other): return "add"
    def __sub__(self, other): return NotImplemented
    def __rsub__(self, other): return "rsub"
    def __div__(self, other): return "div"
    def __pow__(self, *rest): return rest
class Right(Left):
    def __radd__(self, other): return "radd"
    def __iadd__(self, other): return "iadd"
x = Right()
x += 1
print Left() + Right(), 1 + Right(), Left() - Left(), Left() / 2, pow(Left(), 2, 3), Left() ** 2, x

class Coerced:
    def __coerce__(self, other): return 10, other
print Coerced() + 1, 3 - Coerced(), Coerced() * 2.5, divmod(Coerced(), 3)

class Logged:
    def __setattr__(self, name, value): self.__dict__[name] = value * 2
    def __delattr__(self, name): self.__dict__[name] = "deleted"
    def __enter__(self): return "entered"
    def __exit__(self, *details): return True
logged = Logged()
logged.a = logged.b = 2
del logged.b
print logged.a, logged.b
with logged as value:
    print value
    1 / 0
