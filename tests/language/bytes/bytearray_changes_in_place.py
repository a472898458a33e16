def failure(action, *args, **kwargs):
    try:
        return action(*args, **kwargs)
    except Exception as error:
        return f"{type(error).__name__}: {error}"


data = bytearray(b"abcdef")
data[1:3] = data
print(data)  # expect: bytearray(b'aabcdefdef')
del data[::3]
data[::-2] = range(65, 68)
print(data)  # expect: bytearray(b'aCdBdA')
print(failure(data.__iadd__, data))  # expect: BufferError: Existing exports of data: object cannot be re-sized
data.extend(data)
del data[:7]
data.insert(-99, 33)
data *= 2
print(data.pop(), data.pop(0), data)  # expect: 65 33 bytearray(b'CdBdA!CdBd')
items = iter(data)
data.clear()
print(list(items), data.extend(b"new"), list(items))  # expect: [] None []
print(failure(data.__setitem__, slice(None, None, 2), b"a"))
# expect: ValueError: attempt to assign bytes of size 1 to extended slice of size 2
print(failure(data.__setitem__, 0, 256))  # expect: ValueError: byte must be in range(0, 256)
print(failure(data.__setitem__, slice(None), 3))
# expect: TypeError: can assign only bytes, buffers, or iterables of ints in range(0, 256)
print(failure(data.extend, [1, "a"]), data)
# expect: TypeError: 'str' object cannot be interpreted as an integer bytearray(b'new')
print(failure(data.remove, 0))  # expect: ValueError: value not found in bytearray
