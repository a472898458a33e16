def failure(action, *args, **kwargs):
    try:
        return action(*args, **kwargs)
    except Exception as error:
        return f"{type(error).__name__}: {error}"


print(b" a  b\x0bc ".split(), b" a b c ".split(None, 1), b" a b c ".rsplit(None, 1), b"a,,b".rsplit(b",", 1))
# expect: [b'a', b'b', b'c'] [b'a', b'b c '] [b' a b', b'c'] [b'a,', b'b']
print(b"a\r\nb\rc\x0cd\n".splitlines(), bytearray(b"a\nb").splitlines(True))
# expect: [b'a', b'b', b'c\x0cd'] [bytearray(b'a\n'), bytearray(b'b')]
print(b"a=b=c".partition(b"="), bytearray(b"abc").rpartition(b"="))
# expect: (b'a', b'=', b'b=c') (bytearray(b''), bytearray(b''), bytearray(b'abc'))
print(b"xxaxx".strip(b"x"), b" a ".lstrip(), b"abc".removeprefix(b"ab"), b"abc".removesuffix(b"abcd"))
# expect: b'a' b'a ' b'c' b'abc'
print(b"ab".replace(b"", b"-"), b"aaa".replace(b"a", b"bb", 2), b",".join([b"a", bytearray(b"b"), memoryview(b"c")]))
# expect: b'-a-b-' b'bbbba' b'a,b,c'
print(b"ab".center(5, b"*"), b"-1".zfill(4), b"a\tb".expandtabs(4), b"it's \xe9a".title(), b"aB".swapcase())
# expect: b'**ab*' b'-001' b'a   b' b"It'S \xe9A" b'Ab'
print(b"hello".translate(bytes.maketrans(b"el", b"ip"), b"o"), b"Ab Cd".istitle(), b"".isalpha(), b"".isascii())
# expect: b'hipp' True False True
print(failure(b"".split, b""))  # expect: ValueError: empty separator
print(failure(b"".join, [b"", "a"]))  # expect: TypeError: sequence item 1: expected a bytes-like object, str found
print(failure(b"".center, 3, "*"))  # expect: TypeError: center() argument 2 must be a byte string of length 1, not str
print(failure(lambda: b"a" + "b"))  # expect: TypeError: can't concat str to bytes
