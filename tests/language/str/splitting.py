print(" a  b\tc\n".split(), " a b c ".split(None, 1), " a b c ".rsplit(None, 1))
# expect: ['a', 'b', 'c'] ['a', 'b c '] [' a b', 'c']
print("a,,b,".split(","), "aaa".rsplit("aa"), "".split(","), "".split())  # expect: ['a', '', 'b', ''] ['a', ''] [''] []
print("a\r\nb\x0bc\x85\n".splitlines(), "a\r\nb\r".splitlines(keepends=True))
# expect: ['a', 'b', 'c', ''] ['a\r\n', 'b\r']
print("a=b=c".partition("="), "a=b=c".rpartition("="), "abc".rpartition("="))
# expect: ('a', '=', 'b=c') ('a=b', '=', 'c') ('', '', 'abc')
try:
    "a".split("")
except Exception as error:
    print(type(error).__name__, error)
# expect: ValueError empty separator
try:
    "a".split(1)
except Exception as error:
    print(type(error).__name__, error)
# expect: TypeError must be str or None, not int
