class Source:
    def __iter__(self):
        return iter([1])

    def __length_hint__(self):
        print("asked")
        return 1


print(bytearray().extend(Source()))
# expect: asked
# expect: None
print(bytes(Source()))
# expect: asked
# expect: b'\x01'
print(bytearray(Source()))  # expect: bytearray(b'\x01')
empty = b""
print(empty is bytes())  # expect: True
