handlers = ["ignore", "replace", "backslashreplace", "xmlcharrefreplace", "namereplace"]
print(["aé".encode("ascii", handler) for handler in handlers])
# expect: [b'a', b'a?', b'a\\xe9', b'a&#233;', b'a\\N{LATIN SMALL LETTER E WITH ACUTE}']
print([b"a\xff".decode("utf-8", handler) for handler in handlers[:3]])  # expect: ['a', 'a�', 'a\\xff']
escaped = b"a\xff".decode("utf-8", "surrogateescape")
print(ascii(escaped), escaped.encode("utf-8", "surrogateescape"), escaped.encode("utf-8", "surrogatepass"))
# expect: 'a\udcff' b'a\xff' b'a\xed\xb3\xbf'
