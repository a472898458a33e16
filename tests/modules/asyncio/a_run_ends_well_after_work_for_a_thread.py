import asyncio


async def main():
    try:
        await asyncio.to_thread(int)
    except RuntimeError:
        pass
    return "done"


print(asyncio.run(main()))  # expect: done
