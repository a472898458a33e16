def failure(action, *args, **kwargs):
    try:
        return action(*args, **kwargs)
    except Exception as error:
        return f"{type(error).__name__}: {error}"


class Lender:
    def __init__(self): self.data = bytearray(b"abc")
    def __buffer__(self, flags):
        print("lend", flags)
        return memoryview(self.data)
    def __release_buffer__(self, view):
        print("return", view.tobytes())

lender = Lender()
with memoryview(lender) as view:
    view[0] = 65
# expect: lend 284
# expect: return b'Abc'
print(bytes(lender))
# expect: lend 284
# expect: return b'Abc'
# expect: b'Abc'
print(b"-" + lender)
# expect: lend 0
# expect: return b'Abc'
# expect: b'-Abc'
class Wrong:
    def __buffer__(self, flags): return b""
print(failure(memoryview, Wrong()))  # expect: TypeError: __buffer__ returned non-memoryview object
print(failure(memoryview, "text"))  # expect: TypeError: memoryview: a bytes-like object is required, not 'str'
print(failure(b"a".__buffer__, 1))  # expect: BufferError: Object is not writable.
