import array
import binascii
import struct


def outcome(action):
    try:
        return repr(action())
    except Exception as error:
        return "%s: %s" % (type(error).__name__, error)


print outcome(lambda: (bytearray('ab') + 'c', str(bytearray([97, 'b'])), bytearray('a b').split(), bytearray(u'\xe9', 'utf-8'), bytearray('a') == 'a'))
# expect: (bytearray(b'abc'), 'ab', [bytearray(b'a'), bytearray(b'b')], bytearray(b'\xc3\xa9'), True)
print outcome(lambda: (bytearray('ab').decode('ascii'), bytearray('-').join(['a', 'b']), 'a' in bytearray('a'), list(bytearray(2)), bytearray.fromhex(u'61')))
# expect: (u'ab', bytearray(b'a-b'), True, [0, 0], bytearray(b'a'))
print outcome(lambda: bytearray(u'a'))  # expect: TypeError: unicode argument without an encoding
print outcome(lambda: (buffer('abc', 1)[:], str(buffer('abc', 1, 1)), len(buffer(u'a')), buffer('a') == buffer('a'), list(buffer('ab'))))
# expect: ('bc', 'b', 4, True, ['a', 'b'])
print outcome(lambda: (memoryview('abc')[1], memoryview('abc')[1:].tobytes(), memoryview('a') == 'a', memoryview('ab').shape, list(memoryview('ab'))))
# expect: ('b', 'bc', True, (2L,), ['a', 'b'])
print outcome(lambda: (struct.pack('>hc2sI', 1, 'a', 'bcd', 7), struct.unpack('<Qc', '\xff' * 9), struct.unpack('<IQ', '\1' * 12), struct.Struct('b').format))
# expect: ('\x00\x01abc\x00\x00\x00\x07', (18446744073709551615L, '\xff'), (16843009, 72340172838076673), 'b')
print outcome(lambda: struct.unpack('i', 'a'))  # expect: error: unpack requires a string argument of length 4
print outcome(lambda: struct.pack('B', 256))  # expect: error: ubyte format requires 0 <= number <= 255
print outcome(lambda: struct.pack('>H', -1))  # expect: error: integer out of range for 'H' format code
print outcome(lambda: struct.pack('b', 'a'))  # expect: error: cannot convert argument to integer
print outcome(lambda: struct.pack('e', 1))  # expect: error: bad char in struct format
print outcome(lambda: (array.array('c', 'ab'), array.array('u', u'a'), array.array('I', [1]), array.array('h', '\1\0')[:1], array.array('b', [97]).tostring()))
# expect: (array('c', 'ab'), array('u', u'a'), array('I', [1L]), array('h', [1]), 'a')
print outcome(lambda: array.array('i', [1.5]))  # expect: TypeError: integer argument expected, got float
print outcome(lambda: (binascii.crc32('abc'), binascii.crc_hqx('abc', 0), binascii.b2a_hqx('abcd'), binascii.a2b_hqx('B@*MC!:'), binascii.b2a_uu('abcd')))
# expect: (891568578, 40406, 'B@*MC!', ('abcd', 1), '$86)C9   \n')
print outcome(lambda: (binascii.rlecode_hqx('aaaaa\x90b'), binascii.rledecode_hqx('a\x90\x05\x90\x00'), binascii.b2a_qp('a \n.\n\xe9' + 'b' * 80), binascii.a2b_qp('a=41=\nb=z')))
# expect: ('a\x90\x05\x90\x00b', 'aaaaa\x90', 'a=20\n=2E\n=E9bbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbb=\nbbbbbbbb', 'aAb=z')
print outcome(lambda: binascii.a2b_base64('YQ'))  # expect: Error: Incorrect padding
print outcome(lambda: (bytearray('a').center(3, '*'), bytearray('a\n').splitlines(True), bytearray('1').zfill(2)))
# expect: (bytearray(b'*a*'), [bytearray(b'a\n')], bytearray(b'01'))
