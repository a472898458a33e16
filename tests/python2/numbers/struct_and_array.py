import struct
from array import array
print repr(struct.pack(">hc3sQ", -2, "x", "ab", 1)), struct.unpack("<Qc", "\xff" * 9)
# expect: '\xff\xfexab\x00\x00\x00\x00\x00\x00\x00\x00\x01' (18446744073709551615L, '\xff')
try:
    struct.pack("B", 256)
except struct.error as error:
    print error
# expect: ubyte format requires 0 <= number <= 255
letters = array("c", "hello")
letters[1:3] = array("c", "E")
print letters, letters.tostring(), array("I", [1]), array("u", u"\u20ac"), array("h", "\x01\x00")
# expect: array('c', 'hElo') hElo array('I', [1L]) array('u', u'\u20ac') array('h', [1])
