def attempt(action):
    try:
        return action()
    except Exception as error:
        return "%s: %s" % (type(error).__name__, error)


def none(): pass
def one(a): pass
def some(a, b, c=1): pass
def many(a, *rest): pass
def named(**keywords): pass
class Old:
    def __init__(self, a): pass
class New(object):
    def method(): pass
class Made(object):
    def __init__(self, a): object.__init__(self, a)

print attempt(lambda: none(1))
print attempt(lambda: none(a=1))
print attempt(lambda: one())
print attempt(lambda: one(1, 2, z=3))
print attempt(lambda: one(1, a=2))
print attempt(lambda: one(b=2))
print attempt(lambda: some(1, c=2))
print attempt(lambda: some(1, 2, 3, 4))
print attempt(lambda: many())
print attempt(lambda: named(1))
print attempt(lambda: Old())
print attempt(lambda: New().method())
print attempt(lambda: New(1))
print attempt(lambda: Made(1))
print attempt(lambda: object(1))
print attempt(lambda: len())
print attempt(lambda: len(x=1))
print attempt(lambda: [].append())
print attempt(lambda: [].pop(1, 2))
print attempt(lambda: [].insert(1))
print attempt(lambda: [].reverse(1))
print attempt(lambda: [].append(x=1))
print attempt(lambda: {}.get())
print attempt(lambda: [].__len__(1))
print attempt(lambda: [].__setitem__(1))
print attempt(lambda: list.append())
print attempt(lambda: list.append(1, 2))
print attempt(lambda: list.__len__(1))
print attempt(lambda: getattr(1))
print attempt(lambda: getattr(1, 2))
print attempt(lambda: setattr(New, 2, 3))
print attempt(lambda: hasattr(1, 2))
print attempt(lambda: isinstance(1))
print attempt(lambda: isinstance(1, 1))
print attempt(lambda: issubclass(1, int))
print attempt(lambda: issubclass(int, 1))
print attempt(lambda: next([]))
print attempt(lambda: next())
print attempt(lambda: iter(1))
print attempt(lambda: vars(1))
print attempt(lambda: id())
print attempt(lambda: globals(1))
print attempt(lambda: intern(u"a"))
print attempt(lambda: apply(one, 1))
print attempt(lambda: property(x=1))
print attempt(lambda: staticmethod())
print attempt(lambda: super())
print attempt(lambda: super(int, "a"))
print attempt(lambda: type(1, 2))
print attempt(lambda: type(None)())
print attempt(lambda: ValueError(a=1))
print attempt(lambda: None[0])
print attempt(lambda: None["a"])
print attempt(lambda: 5[0])
print attempt(lambda: 5[0:1])
print attempt(lambda: one[0])
print attempt(lambda: int[0])
print attempt(lambda: type[0])
print attempt(lambda: New()[0])
print attempt(lambda: New()["a"])
print attempt(lambda: {1}[0])
print attempt(lambda: {1}["a"])
print attempt(lambda: {1}[0:1])
print attempt(lambda: iter([])[0])
print attempt(lambda: None())
print apply(some, (1, 2), {"c": 3}), intern("a")

def assign(container, key): container[key] = 0
def delete(container, key): del container[key]
print [attempt(lambda: assign(container, 0)) for container in (None, 1, (), New(), "a")]
print [attempt(lambda: delete(container, 0)) for container in (None, 1, (), New(), "a")]
