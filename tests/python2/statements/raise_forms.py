import sys


class Old:
    def __init__(self, *args):
        self.given = args


class Older(Old):
    pass


def raised(*parts):
    try:
        raise parts[0], parts[1], parts[2]
    except (1, "text"):
        return "never"
    except Old, error:
        return error.__class__.__name__, error.given
    except Exception, error:
        return repr(error)


print raised(ValueError, "a", None), raised(ValueError, (1, 2), None), raised(ValueError, None, None)
# expect: ValueError('a',) ValueError(1, 2) ValueError()
print raised(LookupError, KeyError(1), None), raised(KeyError, ValueError(1), None)
# expect: KeyError(1,) KeyError(ValueError(1,),)
print raised(((KeyError, 1), ValueError), 2, None)  # expect: KeyError(2,)
print raised(Older, (1, 2), None), raised(Old(3), None, None)  # expect: ('Older', (1, 2)) ('Old', (3,))
print raised(ValueError(), 1, None)  # expect: TypeError('instance exception may not have a separate value',)
print raised("text", None, None)
# expect: TypeError('exceptions must be old-style classes or derived from BaseException, not str',)
print raised(ValueError, 1, 2)  # expect: TypeError('raise: arg 3 must be a traceback or None',)
try:
    raise ValueError(1, 2)
except ValueError, (first, second):
    print first, second
# expect: 1 2


def lines(traceback):
    return [traceback.tb_frame.f_code.co_name] + lines(traceback.tb_next) if traceback else []


def fails():
    1 / 0


def converts():
    try:
        fails()
    except ZeroDivisionError:
        raise KeyError, "converted", sys.exc_info()[2]


def raises_again():
    try:
        fails()
    except ZeroDivisionError, error:
        raise error


for function in converts, raises_again:
    try:
        function()
    except Exception:
        print lines(sys.exc_info()[2])
# expect: ['<module>', 'converts', 'fails']
# expect: ['<module>', 'raises_again']
