def failure(action):
    try:
        action()
    except Exception as error:
        return f"{type(error).__name__}: {error}"


print(StopIteration(1, 2).value, SystemExit(1, 2).code, KeyError("k"))  # expect: 1 (1, 2) 'k'
print(ImportError("no", name="m").name, AttributeError("no", obj=1).obj, NameError().name)  # expect: m 1 None
print(SyntaxError("bad", ("/folder/file.py", 3, 1, "text")))  # expect: bad (file.py, line 3)
print(UnicodeEncodeError("ascii", "a€", 1, 2, "too high"))
# expect: 'ascii' codec can't encode character '\u20ac' in position 1: too high
print(UnicodeDecodeError("utf-8", b"\xff\xfe", 0, 2, "odd"))
# expect: 'utf-8' codec can't decode bytes in position 0-1: odd
print(failure(lambda: ValueError(name=1)))  # expect: TypeError: ValueError() takes no keyword arguments
print(failure(lambda: SyntaxError("bad", (1, 2))))  # expect: TypeError: function takes at least 4 arguments (2 given)
print(failure(lambda: setattr(ValueError(), "__cause__", 1)))
# expect: TypeError: exception cause must be None or derive from BaseException
print(failure(lambda: ValueError().add_note(1)))  # expect: TypeError: note must be a str, not 'int'
