def failure(action, *args, **kwargs):
    try:
        return action(*args, **kwargs)
    except Exception as error:
        return f"{type(error).__name__}: {error}"


class Own:
    def __bytes__(self): return b"own"
class Three:
    def __index__(self): return 3
class Sub(bytes): pass

print(bytes(), bytes(2), bytes([1, True]), bytes(range(3)), bytes("é", "utf-8"))
# expect: b'' b'\x00\x00' b'\x01\x01' b'\x00\x01\x02' b'\xc3\xa9'
print(bytes(Own()), bytes(Three()), bytes(memoryview(b"abcd")[::2]), bytearray(iter([65])))
# expect: b'own' b'\x00\x00\x00' b'ac' bytearray(b'A')
print(type(Sub(b"a")).__name__, type(Sub.fromhex("61")).__name__, type(Sub(b"a")[:]).__name__)  # expect: Sub Sub bytes
print(bytes.fromhex(" 6a 6B"), b"abcde".hex(":", 2), b"abcde".hex(b"-", -2))  # expect: b'jk' 61:6263:6465 6162-6364-65
for source in ("a", -1, 1.5, [256], ["a"], None, 2**70):
    print(failure(bytes, source), "|", failure(bytearray, source))
# expect: TypeError: string argument without an encoding | TypeError: string argument without an encoding
# expect: ValueError: negative count | ValueError: negative count
# expect: TypeError: cannot convert 'float' object to bytes | TypeError: cannot convert 'float' object to bytearray
# expect: ValueError: bytes must be in range(0, 256) | ValueError: byte must be in range(0, 256)
# expect: TypeError: 'str' object cannot be interpreted as an integer | TypeError: 'str' object cannot be interpreted as an integer
# expect: TypeError: cannot convert 'NoneType' object to bytes | TypeError: cannot convert 'NoneType' object to bytearray
# expect: OverflowError: cannot fit 'int' into an index-sized integer | OverflowError: cannot fit 'int' into an index-sized integer
print(failure(bytes, 1, "ascii"))  # expect: TypeError: encoding without a string argument
print(failure(bytes.fromhex, "6g"))  # expect: ValueError: non-hexadecimal number found in fromhex() arg at position 1
print(failure(bytes, 10**15))  # expect: MemoryError:
