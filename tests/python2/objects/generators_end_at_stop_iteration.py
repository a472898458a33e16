def attempt(action):
    try:
        return action()
    except Exception as error:
        return "%s: %s" % (type(error).__name__, error)


def stopping():
    yield 1
    raise StopIteration("why")
def pairs(items):
    items = iter(items)
    while True:
        yield next(items), items.next()
def stop(): raise StopIteration

print list(stopping()), list(pairs("abcde")), list(x if x < 2 else stop() for x in range(5))
print sum(x if x < 3 else stop() for x in range(5)), all(x < 2 or stop() for x in range(5)), any(stop() for x in "a")
generator = stopping()
print generator.next(), attempt(generator.next), attempt(generator.next), generator.gi_running, generator.gi_frame
print [name for name in dir(generator) if name not in dir(object)], repr(generator).split(" at ")[0]
print attempt(lambda: generator.__next__), attempt(lambda: stopping().send(1)), attempt(lambda: stopping().throw(KeyError, "k"))

def closing():
    try:
        yield
    except GeneratorExit:
        raise StopIteration
generator = closing()
generator.next()
print generator.close()

class Modern(object):
    def __iter__(self): return self
    def __next__(self): return 1
print attempt(lambda: iter(Modern())), attempt(lambda: next(Modern()))
