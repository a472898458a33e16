import sys


def current():
    return sys.exc_info()[1]


def catches():
    try:
        raise KeyError("inner")
    except KeyError, error:
        pass
    return current(), error


def escapes():
    try:
        raise KeyError("first")
    except KeyError:
        raise IndexError("second")


def generator():
    try:
        raise KeyError("generator")
    except KeyError:
        yield current()
        yield current()


def tidies():
    try:
        raise KeyError("passing")
    finally:
        print "finally sees", repr(current())


def raises_the_latest():
    try:
        raise KeyError("first")
    except KeyError:
        try:
            raise IndexError("second")
        except IndexError:
            pass
        raise


def outcome(function):
    try:
        return function()
    except Exception, error:
        return error


def bare():
    raise


print catches(), current()  # expect: (KeyError('inner',), KeyError('inner',)) None
print repr(outcome(escapes)), current()  # expect: IndexError('second',) None
print list(generator()), current()  # expect: [KeyError('generator',), None] None
outcome(tidies)  # expect: finally sees None
print repr(outcome(raises_the_latest))  # expect: IndexError('second',)
print outcome(bare)  # expect: exceptions must be old-style classes or derived from BaseException, not NoneType
