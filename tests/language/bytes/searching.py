def failure(action, *args, **kwargs):
    try:
        return action(*args, **kwargs)
    except Exception as error:
        return f"{type(error).__name__}: {error}"


data = b"abracadabra"
print(data.find(b"bra"), data.rfind(b"bra"), data.find(99), data.count(b"a", 1, -1), data.count(b""))
# expect: 1 8 4 3 12
print(data.find(b"", 11), data.find(b"", 12), data.startswith(b"", 12), data.endswith((b"x", b"ab"), 0, 9))
# expect: 11 -1 False True
print(97 in data, b"cad" in data, memoryview(b"x") in data)  # expect: True True False
print(failure(data.index, b"z"))  # expect: ValueError: subsection not found
print(failure(data.find, "a"))  # expect: TypeError: argument should be integer or bytes-like object, not 'str'
print(failure(data.__contains__, 256))  # expect: ValueError: byte must be in range(0, 256)
print(failure(data.startswith, "a"))
# expect: TypeError: startswith first arg must be bytes or a tuple of bytes, not str
half = b"a" * 200_000
print((half * 3 + b"b" + half).find(half + b"b" + half), (half + b"b" + half * 3).rfind(half + b"b" + half))
# expect: 400000 0
