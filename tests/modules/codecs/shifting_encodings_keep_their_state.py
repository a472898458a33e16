import codecs


def show(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f"{type(error).__name__}: {error}")


for encoding in "iso2022_jp", "iso2022_jp_2", "iso2022_kr", "hz", "johab":
    data = "a~\u65e5\ud55c".encode(encoding, "replace")
    print(data, ascii("".join(codecs.iterdecode([bytes([byte]) for byte in data], encoding))))
# expect: b'a~\x1b$BF|\x1b(B?' 'a~\u65e5?'
# expect: b'a~\x1b$BF|\x1b$(CGQ\x1b(B' 'a~\u65e5\ud55c'
# expect: b'a~\x1b$)C\x0elmGQ\x0f' 'a~\u65e5\ud55c'
# expect: b'a~~~{HU~}?' 'a~\u65e5?'
# expect: b'a~\xf1}\xd0e' 'a~\u65e5\ud55c'

encoder = codecs.getincrementalencoder("iso2022_jp")()
print(encoder.encode("\u65e5"), encoder.encode("\u672c"), encoder.encode("", final=True))
# expect: b'\x1b$BF|' b'K\\' b'\x1b(B'
show(lambda: b"\x1b$B0".decode("iso2022_jp"))
# expect: UnicodeDecodeError: 'iso2022_jp' codec can't decode byte 0x30 in position 3: incomplete multibyte sequence
show(lambda: b"\x1b$(D0!".decode("iso2022_jp"))
# expect: UnicodeDecodeError: 'iso2022_jp' codec can't decode bytes in position 0-3: illegal multibyte sequence
