def failure(action, *args, **kwargs):
    try:
        return action(*args, **kwargs)
    except Exception as error:
        return f"{type(error).__name__}: {error}"


import struct
print(struct.pack(">hI?2s3px", -2, 1, [0], b"abc", b"abc"), struct.calcsize("bq"), struct.calcsize("<bl"))
# expect: b'\xff\xfe\x00\x00\x00\x01\x01ab\x02ab\x00' 16 5
print(struct.unpack("<qQ", b"\xff" * 16), struct.unpack(">efd", struct.pack(">efd", 0.1, 0.1, 0.1)))
# expect: (-1, 18446744073709551615) (0.0999755859375, 0.10000000149011612, 0.1)
print([struct.pack(">e", x).hex() for x in (2049.0, 2051.0, 65519.0, 2.0**-25, -0.0, float("inf"))])
# expect: ['6800', '6802', '7bff', '0000', '8000', '7c00']
target = bytearray(6)
pair = struct.Struct("<BH")
pair.pack_into(target, -3, 1, 2)
print(pair, target, pair.unpack_from(target, 3), list(pair.iter_unpack(target)))
# expect: Struct('<BH') bytearray(b'\x00\x00\x00\x01\x02\x00') (1, 2) [(0, 0), (1, 2)]
for args in (("b", 128), ("i", 1.0), ("ii", 1), ("z",), ("<f", 1e39), ("c", "a"), ("3",)):
    print(failure(struct.pack, *args))
# expect: error: 'b' format requires -128 <= number <= 127
# expect: error: required argument is not an integer
# expect: error: pack expected 2 items for packing (got 1)
# expect: error: bad char in struct format
# expect: OverflowError: float too large to pack with f format
# expect: error: char format requires a bytes object of length 1
# expect: error: repeat count given without format specifier
print(failure(pair.unpack, b""))  # expect: error: unpack requires a buffer of 3 bytes
print(failure(pair.unpack_from, target, 4))
# expect: error: unpack_from requires a buffer of at least 7 bytes for unpacking 3 bytes at offset 4 (actual buffer size is 6)
