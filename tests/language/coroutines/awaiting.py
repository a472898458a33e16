import types

@types.coroutine
def pause(value):
    return (yield value)

class Waits:
    def __await__(self):
        return (yield "waits")

class Manager:
    async def __aenter__(self):
        return await pause("enter")
    async def __aexit__(self, kind, error, traceback):
        await pause(f"exit {error!r}")
        return True

async def numbers():
    try:
        for n in range(3):
            await pause(f"before {n}")
            yield n
    finally:
        await pause("cleanup")

async def main():
    print(await Waits())
    async with Manager() as entered:
        raise KeyError(entered)
    print([n async for n in numbers()], [n async for n in (m * 2 async for m in numbers())])
    source = numbers()
    print(await anext(source), await source.asend(None), await source.aclose(), await anext(source, "over"))
    source = numbers()
    await anext(source)
    try:
        await source.athrow(IndexError(1))
    except IndexError as error:
        print(repr(error))
    for bad in (1, numbers):
        try:
            await bad
        except TypeError as error:
            print(error)
    return "done"

task, log = main(), []
try:
    log.append(task.send(None))
    while True:
        log.append(task.send(len(log)))
except StopIteration as stop:
    print(stop.value, log)
# expect: 1
# expect: [0, 1, 2] [0, 2, 4]
# expect: 0 1 None over
# expect: IndexError(1)
# expect: object int can't be used in 'await' expression
# expect: object function can't be used in 'await' expression
# expect: done ['waits', 'enter', 'exit KeyError(2)', 'before 0', 'before 1', 'before 2', 'cleanup', 'before 0', 'before 1', 'before 2', 'cleanup', 'before 0', 'before 1', 'cleanup', 'before 0', 'cleanup']
try:
    task.send(None)
except RuntimeError as error:
    print(error)
# expect: cannot reuse already awaited coroutine
