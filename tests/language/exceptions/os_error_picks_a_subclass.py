error = OSError(2, "gone", "a", None, "b")
print(repr(error), error.filename2)  # expect: FileNotFoundError(2, 'gone') b
print(error)  # expect: [Errno 2] gone: 'a' -> 'b'
print(error.__reduce__())  # expect: (<class 'FileNotFoundError'>, (2, 'gone', 'a', None, 'b'))
print(repr(OSError(999, "odd")), OSError("text").errno)  # expect: OSError(999, 'odd') None
print(BlockingIOError(11, "wait", 5).characters_written)  # expect: 5

class Missing(OSError):
    def __init__(self, path):
        super().__init__(2, "missing", path)

print(Missing("c"))  # expect: [Errno 2] missing: 'c'
