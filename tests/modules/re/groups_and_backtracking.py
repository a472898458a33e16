import re


def failure(action):
    try:
        return action()
    except Exception as error:
        return f"{type(error).__name__}: {error}"


match = re.match(r"(?P<word>\w+)(-)?(\d*)", "héllo there")
print(match, match.groups("none"), match.groupdict(), match.span(2), match.lastindex, match.regs, match[0], match.group(1, 2))
# expect: <re.Match object; span=(0, 5), match='héllo'> ('héllo', 'none', '') {'word': 'héllo'} (-1, -1) 3 ((0, 5), (0, 5), (-1, -1), (5, 5)) héllo ('héllo', None)
print(re.match(r"(a|ab)(c|bcd)(d*)", "abcd").groups(), re.match(r"(a*)*", "aab").groups(), re.match(r"(?:(a)|b)*", "ab").groups())
# expect: ('a', 'bcd', '') ('',) ('a',)
print(re.match(r"(a+?)(b*?)c", "aabbc").groups(), re.fullmatch(r"a|ab", "ab"), re.match(r"(\w)\1", "aA", re.I))
# expect: ('aa', 'bb') <re.Match object; span=(0, 2), match='ab'> <re.Match object; span=(0, 2), match='aA'>
print(re.match(r"a*+a", "aaa"), re.match(r"(?>a|ab)c", "abc"), re.match(r"(?:ab)++c", "ababc"))
# expect: None None <re.Match object; span=(0, 5), match='ababc'>
print(re.findall(r"(?<=a)b(?!c)", "abc ab b"), re.findall(r"(<)?\w(?(1)>|!)", "<a> b! <c!"), re.findall(r"\B", ""))
# expect: ['b'] ['<', '', ''] []
print(re.match(r"(?:a|b)*c", "ab" * 200_000 + "c").end(), re.match(r"(?:.x?)*?c", "ab" * 100_000 + "c").end())
# expect: 400001 200001
print(failure(lambda: match.group(4)))  # expect: IndexError: no such group
print(failure(lambda: match.start("other")))  # expect: IndexError: no such group
