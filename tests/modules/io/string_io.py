def failure(action, *args, **kwargs):
    try:
        return action(*args, **kwargs)
    except Exception as error:
        return f"{type(error).__name__}: {error}"


import copy, io
stream = io.StringIO("a😀c\nd")
print(stream.read(2), stream.tell(), stream.write("XY"), stream.seek(7), stream.write("!"), repr(stream.getvalue()))
# expect: a😀 2 2 7 1 'a😀XYd\x00\x00!'
print(stream.seek(1), repr(copy.copy(stream).readline(2)), stream.truncate(), stream.getvalue())  # expect: 1 '😀X' 1 a
print([io.StringIO("a\r\nb\rc\n", newline).readlines() for newline in (None, "", "\r\n")])
# expect: [['a\n', 'b\n', 'c\n'], ['a\r\n', 'b\r', 'c\n'], ['a\r\r\n', 'b\rc\r\n']]
print(failure(stream.write, b""), "|", failure(stream.seek, 1, 1), "|", failure(stream.fileno))
# expect: TypeError: string argument expected, got 'bytes' | OSError: Can't do nonzero cur-relative seeks | UnsupportedOperation: fileno
stream.close()
print(stream.closed, failure(stream.getvalue))  # expect: True ValueError: I/O operation on closed file
