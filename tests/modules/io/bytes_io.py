def failure(action, *args, **kwargs):
    try:
        return action(*args, **kwargs)
    except Exception as error:
        return f"{type(error).__name__}: {error}"


import io
stream = io.BytesIO(b"ab\ncd")
print(list(stream), stream.seek(2, 1), stream.write(b"!"), stream.getvalue(), stream.seek(-99, 2))
# expect: [b'ab\n', b'cd'] 7 1 b'ab\ncd\x00\x00!' 0
with stream.getbuffer() as view:
    view[0] = 65
    print(failure(stream.write, b"x"))
# expect: BufferError: Existing exports of data: object cannot be re-sized
print(stream.read(2), stream.truncate(), stream.getvalue(), failure(stream.seek, -1))
# expect: b'Ab' 2 b'Ab' ValueError: negative seek value -1
text = io.TextIOWrapper(stream, "latin-1", write_through=True)
print(text.write("é"), text.detach().getvalue(), failure(text.read))
# expect: 1 b'Ab\xe9' ValueError: underlying buffer has been detached
