def failure(action, *args, **kwargs):
    try:
        return action(*args, **kwargs)
    except Exception as error:
        return f"{type(error).__name__}: {error}"


from array import array
import copy
numbers = array("h", range(6))
numbers[::2] = array("h", [7, 8, 9])
del numbers[1::2]
numbers.insert(1, -1)
numbers.reverse()
print(numbers, numbers[::-1] + numbers[:1], numbers.tobytes(), numbers.index(8), copy.deepcopy(numbers))
# expect: array('h', [9, 8, -1, 7]) array('h', [7, -1, 8, 9, 9]) b'\t\x00\x08\x00\xff\xff\x07\x00' 1 array('h', [9, 8, -1, 7])
print(array("f", [0.1]), array("Q", [2**64 - 1]), array("w", "a😀") * 2, array("b", [1]) == array("d", [1]))
# expect: array('f', [0.10000000149011612]) array('Q', [18446744073709551615]) array('w', 'a😀a😀') True
with memoryview(numbers) as view:
    print(view.format, view.tolist(), failure(numbers.pop))
# expect: h [9, 8, -1, 7] BufferError: cannot resize an array that is exporting buffers
print(failure(numbers.append, 2**15))  # expect: OverflowError: signed short integer is greater than maximum
print(failure(numbers.append, 1.0))  # expect: TypeError: 'float' object cannot be interpreted as an integer
print(failure(numbers.extend, array("b")))  # expect: TypeError: can only extend with array of same kind
print(failure(numbers.frombytes, b"a"))  # expect: ValueError: bytes length not a multiple of item size
print(failure(array, "x"))  # expect: ValueError: bad typecode (must be b, B, u, h, H, i, I, l, L, q, Q, f or d)
