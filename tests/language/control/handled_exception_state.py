import sys

def show():
    return repr(sys.exception())

try:
    raise KeyError(1)
except KeyError:
    try:
        raise ValueError(2)
    except ValueError as inner:
        print(show(), repr(inner.__context__))
    print(show())
# expect: ValueError(2) KeyError(1)
# expect: KeyError(1)
print(show())  # expect: None

def in_finally():
    try:
        raise OSError(3)
    finally:
        return show()

print(in_finally(), show())  # expect: OSError(3) None

def escapes():
    try:
        1 / 0
    except ZeroDivisionError:
        [][0]

try:
    escapes()
except IndexError as error:
    print(repr(error.__context__), error.__cause__, error.__suppress_context__)
# expect: ZeroDivisionError('division by zero') None False
print(show())  # expect: None
try:
    error
except NameError as missing:
    print(missing)
# expect: name 'error' is not defined
try:
    raise
except RuntimeError as error:
    print(error)
# expect: No active exception to reraise
try:
    raise TypeError from None
except TypeError as error:
    print(error.__cause__, error.__suppress_context__)
# expect: None True
for bad in (1, int, "text"):
    try:
        raise bad
    except TypeError as error:
        print(error)
# expect: exceptions must derive from BaseException
# expect: exceptions must derive from BaseException
# expect: exceptions must derive from BaseException
try:
    try:
        raise KeyError
    except (KeyError, 1):
        pass
except TypeError as error:
    print(error)
# expect: catching classes that do not inherit from BaseException is not allowed
