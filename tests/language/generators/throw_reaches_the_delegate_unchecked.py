class Target:
    def __iter__(self):
        return self

    def __next__(self):
        return 1

    def throw(self, *args):
        return args


def delegating(source):
    try:
        yield from source
    except TypeError as error:
        yield str(error)


def started(generator):
    next(generator)
    return generator


nested = started(delegating(delegating(Target())))
print(nested.throw(ValueError))  # expect: (<class 'ValueError'>,)
print(nested.throw(123))  # expect: (123,)
print(started(delegating(x for x in "ab")).throw(123))
# expect: exceptions must be classes or instances deriving from BaseException, not int

plain = started(delegating([1, 2]))
try:
    plain.throw(123)
except TypeError:
    print(next(plain))
# expect: 2

try:
    delegating([]).throw(StopIteration(5))
except StopIteration as stop:
    print(stop.value)
# expect: 5


def handling():
    try:
        raise KeyError("handled")
    except KeyError:
        yield from (x for x in "ab")


try:
    started(handling()).throw(ValueError)
except ValueError as error:
    print(repr(error.__context__))
# expect: KeyError('handled')


async def ticking():
    yield


step = ticking().athrow(None)
try:
    step.send(None)
except TypeError as error:
    print(error)
# expect: exceptions must be classes or instances deriving from BaseException, not NoneType
