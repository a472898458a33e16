def failure(action):
    try:
        return action()
    except Exception as error:
        return f"{type(error).__name__}: {error}"


class Pause:
    def __await__(self):
        yield "paused"


async def numbers():
    await Pause()
    yield 1


async def take_two():
    iterator = aiter(numbers())
    return await anext(iterator, "end"), await anext(iterator, "end")


task = take_two()
print(task.send(None))  # expect: paused
print(failure(lambda: task.send(None)))  # expect: StopIteration: (1, 'end')
print(failure(lambda: aiter([])))  # expect: TypeError: 'list' object is not an async iterable
print(failure(lambda: anext([])))  # expect: TypeError: 'list' object is not an async iterator
