import codecs


def search(name):
    if name == "back_wards":
        return codecs.CodecInfo(lambda text: (text[::-1].encode(), len(text)), None)


codecs.register(search)
print("abc".encode("Back Wards"), codecs.lookup("L1").name, codecs.encode("abc", "rot13"))
# expect: b'cba' iso8859-1 nop
codecs.unregister(search)
try:
    "abc".encode("Back Wards")
except Exception as error:
    print(type(error).__name__, error)
# expect: LookupError unknown encoding: Back Wards
codecs.register_error("span", lambda error: (f"[{error.start}:{error.end}]", error.end))
print("aééb".encode("ascii", "span"), b"a\xffb".decode("utf-8", "span"))  # expect: b'a[1:3]b' a[1:2]b
codecs.register_error("far", lambda error: ("", 9))
try:
    "é".encode("ascii", "far")
except Exception as error:
    print(type(error).__name__, error)
# expect: IndexError position 9 from error handler out of bounds
