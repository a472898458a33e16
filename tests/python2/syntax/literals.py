print 0777, 0o17, 0b101, 0xFF, 00, 09.5, 1e3, 1.j  # expect: 511 15 5 255 0 9.5 1000.0 1j
print repr(10L), repr(0xFFl), repr(0777L), repr(-5L)  # expect: 10L 255L 511L -5L
print repr(9223372036854775807), repr(9223372036854775808)  # expect: 9223372036854775807 9223372036854775808L
print repr(-9223372036854775808), repr(-(9223372036854775808))  # expect: -9223372036854775808 -9223372036854775808L
print repr(2**63 - 1), repr(2**62 - 1 + 2**62), repr(2**64 >> 60), repr(1 << 63)
# expect: 9223372036854775807L 9223372036854775807 16L 9223372036854775808L
print repr("\u00e9\x41\101\q"), repr(b"\xff"), repr(br"\n")  # expect: '\\u00e9AA\\q' '\xff' '\\n'
print repr(u"\u00e9\xe9\N{BULLET}"), repr(ur"\u00e9\n\\u00e9")  # expect: u'\xe9\xe9\u2022' u'\xe9\\n\\\\u00e9'
print repr("a" u"b" "c")  # expect: u'abc'
print `1`, `"a"`, `1, 2`, `[`1`]`  # expect: 1 'a' (1, 2) ['1']
print 1 <> 2, 1 <> 1  # expect: True False
