import contextlib
import traceback


@contextlib.contextmanager
def managed():
    yield


def fail():
    with managed():
        1 / 0


try:
    fail()
except ZeroDivisionError as error:
    print([frame.name for frame in traceback.extract_tb(error.__traceback__)])
# expect: ['<module>', 'fail']
