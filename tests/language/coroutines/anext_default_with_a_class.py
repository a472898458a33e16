import asyncio


class Countdown:
    def __init__(self):
        self.left = 2

    async def __anext__(self):
        await asyncio.sleep(0)
        if not self.left:
            raise StopAsyncIteration
        self.left -= 1
        return self.left


async def main():
    countdown = Countdown()
    print([await anext(countdown, "done") for _ in range(3)])


asyncio.run(main())  # expect: [1, 0, 'done']
