try:
    "aéé".encode("ascii")
except Exception as error:
    print(type(error).__name__, error)
# expect: UnicodeEncodeError 'ascii' codec can't encode characters in position 1-2: ordinal not in range(128)
try:
    "\ud800".encode()
except Exception as error:
    print(type(error).__name__, error)
# expect: UnicodeEncodeError 'utf-8' codec can't encode character '\ud800' in position 0: surrogates not allowed
try:
    b"a\xff".decode()
except Exception as error:
    print(type(error).__name__, error)
# expect: UnicodeDecodeError 'utf-8' codec can't decode byte 0xff in position 1: invalid start byte
try:
    b"\xe2\x82".decode()
except Exception as error:
    print(type(error).__name__, error)
# expect: UnicodeDecodeError 'utf-8' codec can't decode bytes in position 0-1: unexpected end of data
try:
    b"\xe2\x82a".decode()
except Exception as error:
    print(type(error).__name__, error)
# expect: UnicodeDecodeError 'utf-8' codec can't decode bytes in position 0-1: invalid continuation byte
try:
    b"a\0\0\xd8a\0".decode("utf-16-le")
except Exception as error:
    print(type(error).__name__, error)
# expect: UnicodeDecodeError 'utf-16-le' codec can't decode bytes in position 2-3: illegal UTF-16 surrogate
try:
    b"\\x4".decode("unicode_escape")
except Exception as error:
    print(type(error).__name__, error)
# expect: UnicodeDecodeError 'unicodeescape' codec can't decode bytes in position 0-2: truncated \xXX escape
try:
    b"\x81".decode("cp1252")
except Exception as error:
    print(type(error).__name__, error)
# expect: UnicodeDecodeError 'charmap' codec can't decode byte 0x81 in position 0: character maps to <undefined>
try:
    "a".encode("no-such")
except Exception as error:
    print(type(error).__name__, error)
# expect: LookupError unknown encoding: no-such
try:
    "a".encode("rot13")
except Exception as error:
    print(type(error).__name__, error)
# expect: LookupError 'rot13' is not a text encoding; use codecs.encode() to handle arbitrary codecs
try:
    "é".encode("ascii", "no-such")
except Exception as error:
    print(type(error).__name__, error)
# expect: LookupError unknown error handler name 'no-such'
