def attempt(action):
    try:
        return action()
    except Exception as error:
        return "%s: %s" % (type(error).__name__, error)


import exceptions, os

def names(cls): return [base.__name__ for base in cls.__mro__]
print names(IOError), names(OSError), names(KeyError), names(StopIteration), names(TabError), names(UserWarning)
# expect: ['IOError', 'EnvironmentError', 'StandardError', 'Exception', 'BaseException', 'object'] ['OSError', 'EnvironmentError', 'StandardError', 'Exception', 'BaseException', 'object'] ['KeyError', 'LookupError', 'StandardError', 'Exception', 'BaseException', 'object'] ['StopIteration', 'Exception', 'BaseException', 'object'] ['TabError', 'IndentationError', 'SyntaxError', 'StandardError', 'Exception', 'BaseException', 'object'] ['UserWarning', 'Warning', 'Exception', 'BaseException', 'object']
print [name for name in dir(exceptions) if name[0] != "_"]
# expect: ['ArithmeticError', 'AssertionError', 'AttributeError', 'BaseException', 'BufferError', 'BytesWarning', 'DeprecationWarning', 'EOFError', 'EnvironmentError', 'Exception', 'FloatingPointError', 'FutureWarning', 'GeneratorExit', 'IOError', 'ImportError', 'ImportWarning', 'IndentationError', 'IndexError', 'KeyError', 'KeyboardInterrupt', 'LookupError', 'MemoryError', 'NameError', 'NotImplementedError', 'OSError', 'OverflowError', 'PendingDeprecationWarning', 'ReferenceError', 'RuntimeError', 'RuntimeWarning', 'StandardError', 'StopIteration', 'SyntaxError', 'SyntaxWarning', 'SystemError', 'SystemExit', 'TabError', 'TypeError', 'UnboundLocalError', 'UnicodeDecodeError', 'UnicodeEncodeError', 'UnicodeError', 'UnicodeTranslateError', 'UnicodeWarning', 'UserWarning', 'ValueError', 'Warning', 'ZeroDivisionError']
print sorted(cls.__name__ for cls in StandardError.__subclasses__() if cls.__module__ == "exceptions")
# expect: ['ArithmeticError', 'AssertionError', 'AttributeError', 'BufferError', 'EOFError', 'EnvironmentError', 'ImportError', 'LookupError', 'MemoryError', 'NameError', 'ReferenceError', 'RuntimeError', 'SyntaxError', 'SystemError', 'TypeError', 'ValueError']
print RuntimeError.__subclasses__(), attempt(lambda: FileNotFoundError), attempt(lambda: RecursionError)
# expect: [<type 'exceptions.NotImplementedError'>] NameError: global name 'FileNotFoundError' is not defined NameError: global name 'RecursionError' is not defined
error = ValueError("a", 2)
print repr(error), error, error[0], error[-1], error[:1], list(error), repr(error.message), repr(ValueError("a")), repr(ValueError())
# expect: ValueError('a', 2) ('a', 2) a 2 ('a',) ['a', 2] '' ValueError('a',) ValueError()
print attempt(lambda: error[2]), attempt(lambda: error["a"]), attempt(lambda: len(error)), attempt(lambda: error.__cause__)
# expect: IndexError: tuple index out of range TypeError: sequence index must be integer, not 'str' TypeError: object of type 'exceptions.ValueError' has no len() AttributeError: 'exceptions.ValueError' object has no attribute '__cause__'
print dir(error)
# expect: ['__class__', '__delattr__', '__dict__', '__doc__', '__format__', '__getattribute__', '__getitem__', '__getslice__', '__hash__', '__init__', '__new__', '__reduce__', '__reduce_ex__', '__repr__', '__setattr__', '__setstate__', '__sizeof__', '__str__', '__subclasshook__', '__unicode__', 'args', 'message']
error = KeyError("key")
error.args = (1, 2)
print error.message, error, repr(unicode(KeyError("k"))), repr(unicode(ValueError(u"\xe9"))), attempt(lambda: str(ValueError(u"\xe9")))
# expect: key (1, 2) u"'k'" u'\xe9' UnicodeEncodeError: 'ascii' codec can't encode character u'\xe9' in position 0: ordinal not in range(128)
error.message = "other"
print error.message, error.__dict__, error.__reduce__()
# expect: other {'message': 'other'} (<type 'exceptions.KeyError'>, (1, 2), {'message': 'other'})

class Silent(Exception):
    def __init__(self, code): self.code = code
print Silent(1).args, repr(Silent(1)), repr(str(Silent(1))), repr(Silent(1).message)  # expect: () Silent() '' ''
error = IOError(2, "Gone", "name")
print type(error), error, error.args, error.errno, error.filename, repr(error), error.__reduce__(), IOError(1, 2, 3, 4).errno
# expect: <type 'exceptions.IOError'> [Errno 2] Gone: 'name' (2, 'Gone') 2 name IOError(2, 'Gone') (<type 'exceptions.IOError'>, (2, 'Gone', 'name')) None
print OSError(2, "Gone"), OSError("text"), type(OSError(2, "Gone")), IOError(1, "a", None)
# expect: [Errno 2] Gone text <type 'exceptions.OSError'> [Errno 1] a: None
print attempt(lambda: open("/no/such/file")), attempt(lambda: os.stat("/no/such/file")), attempt(lambda: __import__("no_such"))
# expect: IOError: [Errno 2] No such file or directory: '/no/such/file' OSError: [Errno 2] No such file or directory: '/no/such/file' ImportError: No module named no_such
print attempt(lambda: StopIteration(1).value), SystemExit(3).code, SyntaxError("m", ("f", 1, 2, "t")), ImportError("a").message
# expect: AttributeError: 'exceptions.StopIteration' object has no attribute 'value' 3 m (f, line 1) a

def recurse(): recurse()
print attempt(recurse)  # expect: RuntimeError: maximum recursion depth exceeded
