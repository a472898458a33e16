import sys

def inner():
    try:
        received = yield 1
        yield received
    except KeyError:
        yield "caught"
    finally:
        print("inner ends")
    return "result"

def outer():
    yield (yield from inner())
    yield from [5]

g = outer()
print(next(g), g.gi_yieldfrom.__name__, g.send("sent"), next(g), list(g), g.gi_frame)
# expect: inner ends
# expect: 1 inner sent result [5] None
g = outer()
print(next(g), g.throw(KeyError), g.close())
# expect: inner ends
# expect: 1 caught None

def stops():
    yield next(iter([]))

try:
    list(stops())
except RuntimeError as error:
    print(error, repr(error.__cause__))
# expect: generator raised StopIteration StopIteration()

def handling():
    try:
        raise KeyError
    except KeyError:
        yield repr(sys.exception())
        yield repr(sys.exception())
    yield repr(sys.exception())

g = handling()
print(next(g), sys.exception())  # expect: KeyError() None
try:
    raise ValueError
except ValueError:
    print(next(g), next(g), repr(sys.exception()))
# expect: KeyError() ValueError() ValueError()

def returns():
    return (1, 2)
    yield

g = returns()
for _ in range(2):
    try:
        next(g)
    except StopIteration as stop:
        print(stop.value, stop.args)
# expect: (1, 2) ((1, 2),)
# expect: None ()

class Foreign:
    def __iter__(self):
        return self
    def __next__(self):
        return "item"
    def send(self, value):
        raise StopIteration(value)

def delegates():
    yield (yield from Foreign())

g = delegates()
print(next(g), g.send(7))  # expect: item 7
