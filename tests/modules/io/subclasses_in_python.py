def failure(action, *args, **kwargs):
    try:
        return action(*args, **kwargs)
    except Exception as error:
        return f"{type(error).__name__}: {error}"


import io
class Drip(io.RawIOBase):
    def __init__(self, data): self.data = data
    def readable(self): return True
    def readinto(self, target):
        piece, self.data = self.data[:1], self.data[1:]
        target[:len(piece)] = piece
        return len(piece)
print(Drip(b"a\nb").readlines(), Drip(b"abc").read(2), io.BufferedReader(Drip(b"abc")).read(2))
# expect: [b'a\n', b'b'] b'a' b'ab'
print(list(io.TextIOWrapper(io.BufferedReader(Drip("é\r\n€".encode())), "utf-8")))  # expect: ['é\n', '€']
class Shouting(io.StringIO):
    def write(self, text): return super().write(text.upper())
out = Shouting()
print("a", "b", file=out, end="")
print(out.getvalue(), isinstance(out, io.TextIOBase), issubclass(io.UnsupportedOperation, ValueError))
# expect: A B True True
print(failure(io.BufferedWriter, Drip(b"")), "|", failure(io.IOBase().seek, 0))
# expect: UnsupportedOperation: File or stream is not writable. | UnsupportedOperation: seek
decoder = io.IncrementalNewlineDecoder(None, True)
print([decoder.decode(text) for text in ("a\r", "\nb\r")], decoder.getstate(), repr(decoder.newlines))
# expect: ['a', '\nb'] (b'', 1) '\r\n'
