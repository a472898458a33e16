def failure(action, *args, **kwargs):
    try:
        return action(*args, **kwargs)
    except Exception as error:
        return f"{type(error).__name__}: {error}"


data = bytearray(b"abc")
view = memoryview(data)
print(failure(data.append, 1))  # expect: BufferError: Existing exports of data: object cannot be re-sized
view.release()
print(failure(data.append, 1), failure(len, view))
# expect: None ValueError: operation forbidden on released memoryview object
view = memoryview(data)
del view
print(failure(data.pop))  # expect: 1

def with_a_block():
    with memoryview(data) as whole:
        print(whole[1:].tobytes(), failure(data.clear))
    print(failure(data.append, 100))

def with_a_variable():
    held = memoryview(data)
    print(failure(data.clear), held[0])

def with_a_temporary():
    for _ in range(2):
        head = bytes(memoryview(data)[:1])
        del data[:1]
        print(head, data)

with_a_block()
# expect: b'bc' BufferError: Existing exports of data: object cannot be re-sized
# expect: None
with_a_variable()  # expect: BufferError: Existing exports of data: object cannot be re-sized 97
with_a_temporary()
# expect: b'a' bytearray(b'bcd')
# expect: b'b' bytearray(b'cd')
