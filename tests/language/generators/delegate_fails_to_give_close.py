import sys


class Broken:
    def __iter__(self):
        return self

    def __next__(self):
        return 1

    def __getattr__(self, name):
        raise ZeroDivisionError(name)


def outer():
    yield from Broken()


sys.unraisablehook = lambda report: print(repr(report.exc_value))
generator = outer()
next(generator)
generator.close()  # expect: ZeroDivisionError('close')
print(generator.gi_frame)  # expect: None
