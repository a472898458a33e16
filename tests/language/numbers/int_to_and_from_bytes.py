def attempt(action):
    try:
        return action()
    except Exception as error:
        return f"{type(error).__name__}: {error}"


print((258).to_bytes(2), (258).to_bytes(3, "little"), (-128).to_bytes(signed=True))
# expect: b'\x01\x02' b'\x02\x01\x00' b'\x80'
print(int.from_bytes(b"\xff" * 9), int.from_bytes(b"\xff" * 9, signed=True), int.from_bytes([1, 2], "little"))
# expect: 4722366482869645213695 -1 513
print(attempt(lambda: (128).to_bytes(signed=True)))  # expect: OverflowError: int too big to convert
print(attempt(lambda: (-1).to_bytes()))  # expect: OverflowError: can't convert negative int to unsigned
print(attempt(lambda: (1).to_bytes(1, "middle")))  # expect: ValueError: byteorder must be either 'little' or 'big'
print((255).bit_length(), (-(2**64)).bit_length(), (2**70 - 1).bit_count())  # expect: 8 65 70
