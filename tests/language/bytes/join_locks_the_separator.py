separator = bytearray(b",")


def pieces():
    separator.clear()
    yield b"a"


try:
    separator.join(pieces())
except BufferError as error:
    print(error)
# expect: Existing exports of data: object cannot be re-sized
separator += b" "
print(separator.join([b"a", b"b"]))  # expect: bytearray(b'a, b')
