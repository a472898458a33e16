import warnings


async def work():
    pass


class Worker:
    async def run(self):
        work()


with warnings.catch_warnings(record=True) as seen:
    warnings.simplefilter("always")
    work()
    Worker().run()
    kept = Worker().run()
    try:
        kept.send(None)
    except StopIteration:
        pass
for warning in seen:
    print(warning.category.__name__, warning.message)
# expect: RuntimeWarning coroutine 'work' was never awaited
# expect: RuntimeWarning coroutine 'Worker.run' was never awaited
# expect: RuntimeWarning coroutine 'work' was never awaited
