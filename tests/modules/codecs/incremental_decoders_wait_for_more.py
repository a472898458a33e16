import codecs


def byte_by_byte(text, encoding):
    decoder = codecs.getincrementaldecoder(encoding)()
    return [decoder.decode(bytes([byte])) for byte in text.encode(encoding)]


print(byte_by_byte("a€", "utf-8"))  # expect: ['a', '', '', '€']
print(byte_by_byte("😀", "utf-16"))  # expect: ['', '', '', '', '', '😀']
print(byte_by_byte("a中", "gbk"))  # expect: ['a', '', '中']
print(codecs.utf_8_decode(b"a\xe2\x82"), codecs.escape_decode(b"\\x41\\n"))  # expect: ('a', 1) (b'A\n', 6)
