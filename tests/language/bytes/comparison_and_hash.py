def failure(action, *args, **kwargs):
    try:
        return action(*args, **kwargs)
    except Exception as error:
        return f"{type(error).__name__}: {error}"


print(b"a" < b"ab" < b"b", b"a" == bytearray(b"a") == memoryview(b"a"), b"a" == "a", b"\xff" > bytearray(b"a"))
# expect: True True False True
print({b"ab": 1}[memoryview(b"ab")], hash(b""), len({b"a", "a"}))  # expect: 1 0 2
print(failure(hash, bytearray()))  # expect: TypeError: unhashable type: 'bytearray'
print(failure(lambda: b"a" < "a"))  # expect: TypeError: '<' not supported between instances of 'bytes' and 'str'
