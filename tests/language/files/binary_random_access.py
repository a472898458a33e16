def failure(action, *args, **kwargs):
    try:
        return action(*args, **kwargs)
    except Exception as error:
        return f"{type(error).__name__}: {error}"


with open("a", "w+b", buffering=4) as file:
    print(file.write(b"0123456789"), file.seek(2), file.read(1), file.write(b"ab"), file.tell(), file.read(2))
    print(file.seek(-2, 2), file.truncate(), file.seek(10), file.write(b"!"), file.seek(0), file.read())
    target = bytearray(3)
    print(file.seek(1), file.readinto(target), target, file.peek()[:1], file.readline(2))
    print(failure(file.seek, -1), "|", failure(file.seek, 0, 9), "|", failure(file.readinto, b""))
# expect: 10 2 b'2' 2 5 b'56'
# expect: 8 8 10 1 0 b'012ab567\x00\x00!'
# expect: 1 3 bytearray(b'12a') b'b' b'b5'
# expect: OSError: [Errno 22] Invalid argument | ValueError: whence value 9 unsupported | TypeError: readinto() argument must be read-write bytes-like object, not bytes
