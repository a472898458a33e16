import asyncio


async def numbers():
    try:
        yield 1
        yield 2
    finally:
        await asyncio.sleep(0)
        print("closed")


async def main():
    async for number in numbers():
        break
    print("left at", number)
    for _ in range(5):
        await asyncio.sleep(0)
    print("done")


asyncio.run(main())
# expect: left at 1
# expect: closed
# expect: done
