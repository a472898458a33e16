def failure(action, *args, **kwargs):
    try:
        return action(*args, **kwargs)
    except Exception as error:
        return f"{type(error).__name__}: {error}"


grid = memoryview(bytearray(range(12))).cast("H", (2, 3))
grid[1, -1] = 7
print(grid.tolist(), grid.shape, grid.strides, len(grid), grid.nbytes, grid[1:].tolist())
# expect: [[256, 770, 1284], [1798, 2312, 7]] (2, 3) (6, 2) 2 12 [[1798, 2312, 7]]
print(grid.tobytes("F").hex(), grid.f_contiguous, grid.cast("B")[10])  # expect: 000106070203080904050700 False 7
print(memoryview(b"\0\0\x80?").cast("f", ())[()], memoryview(b"ab").cast("c").tolist())  # expect: 1.0 [b'a', b'b']
print(memoryview(b"\1\0").cast("h") == b"\1", memoryview(b"\xff").cast("b") == b"\xff")  # expect: True False
print(failure(grid.__getitem__, 0))  # expect: NotImplementedError: multi-dimensional sub-views are not implemented
print(failure(grid.__getitem__, (0, 3)))  # expect: IndexError: index out of bounds on dimension 2
print(failure(grid.cast, "i"))  # expect: TypeError: memoryview: cannot cast between two non-byte formats
print(failure(memoryview(b"abc").cast, "h"))  # expect: TypeError: memoryview: length is not a multiple of itemsize
