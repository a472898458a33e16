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
# expect: [1] [('a', 'b'), ('c', 'd')] [0, 1]
print sum(x if x < 3 else stop() for x in range(5)), all(x < 2 or stop() for x in range(5)), any(stop() for x in "a")
# expect: 3 True False
generator = stopping()
print generator.next(), attempt(generator.next), attempt(generator.next), generator.gi_running, generator.gi_frame
# expect: 1 StopIteration: why StopIteration:  0 None
print [name for name in dir(generator) if name not in dir(object)], repr(generator).split(" at ")[0]
# expect: ['__iter__', '__name__', 'close', 'gi_code', 'gi_frame', 'gi_running', 'next', 'send', 'throw'] <generator object stopping
print attempt(lambda: generator.__next__), attempt(lambda: stopping().send(1)), attempt(lambda: stopping().throw(KeyError, "k"))
# expect: AttributeError: 'generator' object has no attribute '__next__' TypeError: can't send non-None value to a just-started generator KeyError: 'k'

def closing():
    try:
        yield
    except GeneratorExit:
        raise StopIteration
generator = closing()
generator.next()
print generator.close()  # expect: None

class Modern(object):
    def __iter__(self): return self
    def __next__(self): return 1
print attempt(lambda: iter(Modern())), attempt(lambda: next(Modern()))
# expect: TypeError: iter() returned non-iterator of type 'Modern' TypeError: Modern object is not an iterator
