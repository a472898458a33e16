import re


text = "a\U0001f600b\ud800c"
print([m.span() for m in re.finditer(r"\w", text)], ascii(re.findall(r"[^a-c]", text)), re.search("b", text).start())
# expect: [(0, 1), (2, 3), (4, 5)] ['\U0001f600', '\ud800'] 2
print(re.compile("^b").search("ab", 1), re.compile("b$").search("abc", 0, 2), re.compile(r"(?<=a)b").match("ab", 1))
# expect: None <re.Match object; span=(1, 2), match='b'> <re.Match object; span=(1, 2), match='b'>
print(re.findall("(?i)[k-s]", "K\u212a\u017f"), re.findall("(?ai)k", "K\u212a"), re.findall(r"\d", "1\u0663"), re.findall(rb"\w", b"a\xe9"))
# expect: ['K', 'K', 'ſ'] ['K'] ['1', '٣'] [b'a']
print(re.findall("[\u0100\u0300\u0500\u0700]", "\u0300\u0301") == ["\u0300"], re.findall("(?m)^.|.$", "ab\ncd\n"))
# expect: True ['a', 'b', 'c', 'd']
print(re.compile("a", re.I | re.A), re.compile(b"(?P<n>a)").groupindex, re.compile("a") == re.compile("a", re.U))
# expect: re.compile('a', re.IGNORECASE|re.ASCII) {'n': 1} True
