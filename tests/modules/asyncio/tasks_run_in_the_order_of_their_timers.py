import asyncio


async def after(ticks, log):
    await asyncio.sleep(ticks / 20)
    log.append(ticks)
    return ticks


async def numbers():
    try:
        yield 1
    finally:
        print("closed")


async def main():
    log = []
    print(await asyncio.gather(after(2, log), after(0, log)), log)
    queue = asyncio.Queue(1)
    async with asyncio.TaskGroup() as group:
        taken = group.create_task(queue.get())
        group.create_task(queue.put("item"))
    print(taken.result())
    try:
        async with asyncio.timeout(0):
            await after(1000, log)
    except TimeoutError:
        print("timed out")
    try:
        raise KeyError
    except KeyError as error:
        print(error.__context__)
    global unfinished
    unfinished = numbers()
    return await anext(unfinished)


print(asyncio.run(main()))
# expect: [2, 0] [0, 2]
# expect: item
# expect: timed out
# expect: None
# expect: closed
# expect: 1
