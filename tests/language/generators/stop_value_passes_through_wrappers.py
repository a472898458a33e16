def finished():
    return 7
    yield


class Stops:
    def __iter__(self):
        return self

    def __next__(self):
        raise StopIteration(42)


def stop_arguments(iterator):
    try:
        next(iterator)
    except StopIteration as stop:
        return stop.args


def result(iterator):
    yield (yield from iterator)


wrappers = [iter, enumerate, zip, lambda source: map(str, source), lambda source: filter(None, enumerate(source))]
print([stop_arguments(wrap(finished())) for wrap in wrappers])  # expect: [(7,), (7,), (7,), (7,), (7,)]
print([stop_arguments(wrap(Stops())) for wrap in wrappers])  # expect: [(42,), (42,), (42,), (42,), (42,)]
print([next(result(wrap(Stops()))) for wrap in wrappers])  # expect: [42, 42, 42, 42, 42]
print(next(result(map(lambda _: next(finished()), [1]))))  # expect: 7
print(stop_arguments(filter(list, [finished()])))  # expect: ()
print(stop_arguments(zip(finished(), [], strict=True)))  # expect: ()

wrapped = enumerate(finished())
print(list(wrapped), stop_arguments(wrapped))  # expect: [] ()
