import re


def failure(action):
    try:
        return action()
    except Exception as error:
        return f"{type(error).__name__}: {error}"


print(re.sub(r"x*", "-", "axbc"), re.subn(r"(a)(b)?", r"\2\g<1>\n", "aab"), re.sub("a", lambda m: m[0].upper(), "aaa", count=2))
# expect: -a--b-c- ('a\nba\n', 2) AAa
print(re.split(r"\b", "a b"), re.split(r"(,)|;", "a,b;c"), re.split(",", "a,b,c", maxsplit=1), re.findall(r"|a", "aa"))
# expect: ['', 'a', ' ', 'b', ''] ['a', ',', 'b', None, 'c'] ['a', 'b,c'] ['', 'a', '', 'a', '']
print(re.sub(rb"(b)", rb"[\1]", bytearray(b"abc")), re.match("(a)", "a").expand(r"\1\1"))  # expect: b'a[b]c' aa
print(re.Scanner([(r"\d+", lambda _, text: int(text)), (r"\s", None)]).scan("1 22 x"))  # expect: ([1, 22], 'x')
print(failure(lambda: re.sub("a", lambda m: 1, "ba")))
# expect: TypeError: sequence item 1: expected str instance, int found
print(failure(lambda: re.sub("a", r"\2", "a")))  # expect: PatternError: invalid group reference 2 at position 1
print(failure(lambda: re.match("a", b"a")))  # expect: TypeError: cannot use a string pattern on a bytes-like object
print(failure(lambda: re.match(b"a", "a")))  # expect: TypeError: cannot use a bytes pattern on a string-like object
print(failure(lambda: re.match("a", None)))  # expect: TypeError: expected string or bytes-like object, got 'NoneType'
print(failure(lambda: re.compile("(")))  # expect: PatternError: missing ), unterminated subpattern at position 0
