def failure(action, *args, **kwargs):
    try:
        return action(*args, **kwargs)
    except Exception as error:
        return f"{type(error).__name__}: {error}"


data = bytearray(b"abcdef")
view = memoryview(data)
odd = view[::-2]
odd[0] = 33
print(data, odd.tolist(), odd.strides, odd.contiguous, odd.obj is data)
# expect: bytearray(b'abcde!') [33, 100, 98] (-2,) False True
view[1:] = view[:-1]
print(data, bytes(odd), list(reversed(view[:2])))  # expect: bytearray(b'aabcde') b'eca' [97, 97]
print(failure(view.__setitem__, slice(2), b"a"))
# expect: ValueError: memoryview assignment: lvalue and rvalue have different structures
print(failure(view.__setitem__, 0, 256))  # expect: ValueError: memoryview: invalid value for format 'B'
print(failure(view.toreadonly().__setitem__, 0, 0))  # expect: TypeError: cannot modify read-only memory
print(failure(view.__getitem__, 6))  # expect: IndexError: index out of bounds on dimension 1
print(failure(b"".join, [odd]))  # expect: TypeError: sequence item 0: expected a bytes-like object, memoryview found
