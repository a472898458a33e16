def attempt(action):
    try:
        return action()
    except Exception as error:
        return "%s: %s" % (type(error).__name__, error)


class Empty: pass
e = Empty()
print attempt(lambda: len(e))  # expect: AttributeError: Empty instance has no attribute '__len__'
print attempt(lambda: e[0])  # expect: AttributeError: Empty instance has no attribute '__getitem__'
print attempt(lambda: e[0:1])  # expect: AttributeError: Empty instance has no attribute '__getitem__'
print attempt(lambda: e())  # expect: AttributeError: Empty instance has no __call__ method
print attempt(lambda: -e)  # expect: AttributeError: Empty instance has no attribute '__neg__'
print attempt(lambda: e + 1)  # expect: TypeError: unsupported operand type(s) for +: 'instance' and 'int'
print attempt(lambda: 1 * e)  # expect: TypeError: unsupported operand type(s) for *: 'int' and 'instance'
print attempt(lambda: iter(e))  # expect: TypeError: iteration over non-sequence
print attempt(lambda: next(e))  # expect: TypeError: instance has no next() method
print attempt(lambda: 1 in e)  # expect: TypeError: argument of type 'instance' is not iterable
print attempt(lambda: int(e))  # expect: AttributeError: Empty instance has no attribute '__trunc__'
print attempt(lambda: long(e))  # expect: AttributeError: Empty instance has no attribute '__trunc__'
print attempt(lambda: float(e))  # expect: AttributeError: Empty instance has no attribute '__float__'
print attempt(lambda: hex(e))  # expect: AttributeError: Empty instance has no attribute '__hex__'
print attempt(lambda: [1][e])  # expect: TypeError: object cannot be interpreted as an index
print attempt(lambda: [1] * e)  # expect: TypeError: object cannot be interpreted as an index
print attempt(lambda: range(e))  # expect: AttributeError: Empty instance has no attribute '__trunc__'
print attempt(lambda: reversed(e))  # expect: TypeError: argument to reversed() must be a sequence
print attempt(lambda: "%d" % e)  # expect: TypeError: %d format: a number is required, not instance
print attempt(lambda: "a" + e)  # expect: TypeError: cannot concatenate 'str' and 'instance' objects
print attempt(lambda: dict(e))  # expect: TypeError: iteration over non-sequence
print attempt(lambda: sum([e]))  # expect: TypeError: unsupported operand type(s) for +: 'int' and 'instance'
print bool(e), callable(e), callable(Empty), e == e, e != Empty(), hash(e) == hash(e)
# expect: True False True True True True
e.__len__ = lambda: 0
e.__str__ = lambda: "mine"
e.__call__ = lambda *args, **named: (args, named)
print len(e), bool(e), e, "%s" % e, format(e, ">6"), repr(unicode(e)), e(1, k=2), callable(e), bool(Empty())
# expect: 0 False mine mine   mine u'mine' ((1,), {'k': 2}) True True
e.__dict__["__add__"] = lambda other: other * 2
print e + 4  # expect: 8

class Proxy:
    def __init__(self, target): self.target = target
    def __getattr__(self, name):
        asked.append(name)
        return getattr(self.target, name)
asked = []
p = Proxy([3, 1, 2])
print len(p), p[0], p[1:], p, 1 in p, p + [4], bool(p), [x for x in p]
# expect: 3 3 [1, 2] [3, 1, 2] True [3, 1, 2, 4] True [3, 1, 2]
print asked
# expect: ['__len__', '__getitem__', '__getslice__', '__str__', '__contains__', '__coerce__', '__add__', '__nonzero__', '__len__', '__iter__']

class Countdown:
    def __init__(self, n): self.n = n
    def __iter__(self): return self
    def next(self):
        if not self.n: raise StopIteration
        self.n -= 1
        return self.n
print list(Countdown(3)), tuple(Countdown(2)), sorted(Countdown(3)), zip(Countdown(2), "ab"), map(str, Countdown(2))
# expect: [2, 1, 0] (1, 0) [0, 1, 2] [(1, 'a'), (0, 'b')] ['1', '0']
print set(Countdown(2)), sum(Countdown(4)), ",".join(str(x) for x in Countdown(2)), filter(None, Countdown(3))
# expect: set([0, 1]) 6 1,0 [2, 1]
Countdown.next = lambda self: "replaced"
print next(Countdown(1))  # expect: replaced

class Squares:
    def __getitem__(self, index):
        if index > 2: raise IndexError(index)
        return index * index
print list(Squares()), 4 in Squares(), 5 in Squares()  # expect: [0, 1, 4] True False

class Equal:
    def __eq__(self, other): return True
print attempt(lambda: hash(Equal())), Equal() == 1, Equal() != Equal()
# expect: TypeError: unhashable instance True True

class Wrong:
    def __len__(self): return "long"
    def __nonzero__(self): return -1
    def __hash__(self): return "x"
    def __iter__(self): return 1
    def __repr__(self): return 1
print [attempt(lambda: action(Wrong())) for action in (len, bool, hash, iter, repr)]
# expect: ['TypeError: __len__() should return an int', 'ValueError: __nonzero__ should return >= 0', 'TypeError: __hash__() should return an int', "TypeError: __iter__ returned non-iterator of type 'int'", 'TypeError: __repr__ returned non-string (type int)']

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
# expect: add radd rsub div (2, 3) (2,) iadd

class Coerced:
    def __coerce__(self, other): return 10, other
print Coerced() + 1, 3 - Coerced(), Coerced() * 2.5, divmod(Coerced(), 3)  # expect: 11 -7 25.0 (3, 1)

class Logged:
    def __setattr__(self, name, value): self.__dict__[name] = value * 2
    def __delattr__(self, name): self.__dict__[name] = "deleted"
    def __enter__(self): return "entered"
    def __exit__(self, *details): return True
logged = Logged()
logged.a = logged.b = 2
del logged.b
print logged.a, logged.b  # expect: 4 deleted
with logged as value:
    print value
    1 / 0
# expect: entered
