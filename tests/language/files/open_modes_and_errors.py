def failure(action, *args, **kwargs):
    try:
        return action(*args, **kwargs)
    except Exception as error:
        return f"{type(error).__name__}: {error}"


import os
for mode in ("w", "r", "a+", "rb", "wb", "r+b"):
    with open("a", mode) as file:
        print(type(file).__name__, file.mode, file.name, file.readable(), file.writable())
# expect: TextIOWrapper w a False True
# expect: TextIOWrapper r a True False
# expect: TextIOWrapper a+ a True True
# expect: BufferedReader rb a True False
# expect: BufferedWriter wb a False True
# expect: BufferedRandom rb+ a True True
print(open("a", "rb", 0), open(b"a", encoding="ascii"))
# expect: <_io.FileIO name='a' mode='rb' closefd=True> <_io.TextIOWrapper name=b'a' mode='r' encoding='ascii'>
os.mkdir("folder")
for args in (("missing",), ("folder",), ("a", "x"), ("a", "rw"), ("a", "q"), ("a", ""), ("a", "rbt"), ("a", "r", 0), ("a", 1), (None,), (1.5,), ("a\0",), (-1,), (9999,)):
    print(failure(open, *args))
# expect: FileNotFoundError: [Errno 2] No such file or directory: 'missing'
# expect: IsADirectoryError: [Errno 21] Is a directory: 'folder'
# expect: FileExistsError: [Errno 17] File exists: 'a'
# expect: ValueError: must have exactly one of create/read/write/append mode
# expect: ValueError: invalid mode: 'q'
# expect: ValueError: Must have exactly one of create/read/write/append mode and at most one plus
# expect: ValueError: can't have text and binary mode at once
# expect: ValueError: can't have unbuffered text I/O
# expect: TypeError: open() argument 'mode' must be str, not int
# expect: TypeError: expected str, bytes or os.PathLike object, not NoneType
# expect: TypeError: expected str, bytes or os.PathLike object, not float
# expect: ValueError: embedded null byte
# expect: ValueError: negative file descriptor
# expect: OSError: [Errno 9] Bad file descriptor
print(failure(open, "a", "rb", encoding="ascii"))  # expect: ValueError: binary mode doesn't take an encoding argument
print(failure(open, "a", encoding="nonesuch"))  # expect: LookupError: unknown encoding: nonesuch
print(failure(open, "a", newline="x"))  # expect: ValueError: illegal newline value: x
print(failure(open("a").write, "x"), "|", failure(open("a", "rb").write, b"x"), "|", failure(open("a", "w").read))
# expect: UnsupportedOperation: not writable | UnsupportedOperation: write | UnsupportedOperation: not readable
print(failure(open("a", "w").write, b"x"), "|", failure(open("a", "wb").write, "x"))
# expect: TypeError: write() argument must be str, not bytes | TypeError: a bytes-like object is required, not 'str'
print(failure(open("a", "w", encoding="ascii").write, "é"))
# expect: UnicodeEncodeError: 'ascii' codec can't encode character '\xe9' in position 0: ordinal not in range(128)
print(failure(open("a", "w").write, "\ud800"))
# expect: UnicodeEncodeError: 'utf-8' codec can't encode character '\ud800' in position 0: surrogates not allowed
print(failure(file.read), "|", failure(file.tell), "|", failure(iter, file))
# expect: ValueError: read of closed file | ValueError: I/O operation on closed file | ValueError: I/O operation on closed file.
