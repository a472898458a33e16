def attempt(action):
    try:
        return action()
    except Exception as error:
        return "%s: %s" % (type(error).__name__, error)


import exceptions, os

def names(cls): return [base.__name__ for base in cls.__mro__]
print names(IOError), names(OSError), names(KeyError), names(StopIteration), names(TabError), names(UserWarning)
print [name for name in dir(exceptions) if name[0] != "_"]
print sorted(cls.__name__ for cls in StandardError.__subclasses__() if cls.__module__ == "exceptions")
print RuntimeError.__subclasses__(), attempt(lambda: FileNotFoundError), attempt(lambda: RecursionError)
error = ValueError("a", 2)
print repr(error), error, error[0], error[-1], error[:1], list(error), repr(error.message), repr(ValueError("a")), repr(ValueError())
print attempt(lambda: error[2]), attempt(lambda: error["a"]), attempt(lambda: len(error)), attempt(lambda: error.__cause__)
print dir(error)
error = KeyError("key")
error.args = (1, 2)
print error.message, error, repr(unicode(KeyError("k"))), repr(unicode(ValueError(u"\xe9"))), attempt(lambda: str(ValueError(u"\xe9")))
error.message = "other"
print error.message, error.__dict__, error.__reduce__()

class Silent(Exception):
    def __init__(self, code): self.code = code
print Silent(1).args, repr(Silent(1)), repr(str(Silent(1))), repr(Silent(1).message)
error = IOError(2, "Gone", "name")
print type(error), error, error.args, error.errno, error.filename, repr(error), error.__reduce__(), IOError(1, 2, 3, 4).errno
print OSError(2, "Gone"), OSError("text"), type(OSError(2, "Gone")), IOError(1, "a", None)
print attempt(lambda: open("/no/such/file")), attempt(lambda: os.stat("/no/such/file")), attempt(lambda: __import__("no_such"))
print attempt(lambda: StopIteration(1).value), SystemExit(3).code, SyntaxError("m", ("f", 1, 2, "t")), ImportError("a").message

def recurse(): recurse()
print attempt(recurse)
