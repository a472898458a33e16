print(b"'", b'"', b"'\"", b"\\\t\n\r\x00\x7f\xff")  # expect: b"'" b'"' b'\'"' b'\\\t\n\r\x00\x7f\xff'
print(bytearray(b"'"), bytearray(b"'\""), bytearray())  # expect: bytearray(b"\'") bytearray(b'\'"') bytearray(b'')
class Sub(bytearray): pass
print(Sub(b"a"), f"{b'a'}", b"%s %d %r %5b" % (b"a", 1, "é", bytearray(b"b")))
# expect: Sub(b'a') b'a' b"a 1 '\\xe9'     b"
