import asyncio
import traceback


async def divide():
    await asyncio.sleep(0)
    return 1 / 0


async def main():
    task = asyncio.create_task(divide(), name="division")
    print(type(task), len(asyncio.all_tasks()))
    for _ in range(2):
        try:
            await task
        except ZeroDivisionError as error:
            print([frame.name for frame in traceback.extract_tb(error.__traceback__)])
    print(task.get_name(), task.cancel(), len(asyncio.all_tasks()))

    future = asyncio.get_running_loop().create_future()
    for misuse in future.result, lambda: [future.set_result(1), future.set_result(2)]:
        try:
            misuse()
        except asyncio.InvalidStateError as error:
            print(error, future)


asyncio.run(main())
# expect: <class '_asyncio.Task'> 2
# expect: ['main', 'divide']
# expect: ['main']
# expect: division False 1
# expect: Result is not set. <Future pending>
# expect: invalid state <Future finished result=1>
