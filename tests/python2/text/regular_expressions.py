import re


def outcome(action):
    try:
        return repr(action())
    except Exception as error:
        return "%s: %s" % (type(error).__name__, error)


print outcome(lambda: (re.split('x*', 'axb'), re.split(r'\b', 'a b'), re.split('(,)|;', u'a,b;c'), re.split(',', 'a,b,c', 1)))
# expect: (['a', 'b'], ['a b'], [u'a', u',', u'b', None, u'c'], ['a', 'b,c'])
print outcome(lambda: (re.sub('x*', '-', 'abxd'), re.subn('', '-', u'ab'), re.findall(r'^|\w+', 'ab cd'), [m.span() for m in re.finditer('a*', 'baa')]))
# expect: ('-a-b-d-', (u'-a-b-', 3), ['', 'b', 'cd'], [(0, 0), (1, 3), (3, 3)])
print outcome(lambda: (re.sub('(a)', r'[\1]', u'bab'), re.sub('a', u'\xe9', 'bab'), re.sub(u'x', u'y', 'ab'), re.sub('(?P<n>a)', lambda m: m.group('n') * 2, 'ab')))
# expect: (u'b[a]b', u'b\xe9b', 'ab', 'aab')
print outcome(lambda: re.sub('(a)|b', r'\1', 'b'))  # expect: error: unmatched group
print outcome(lambda: (re.findall(r'\w', u'a\xe9'), re.findall(r'(?u)\w', u'a\xe9'), re.findall(r'(?u)\w', 'a\xe9'), re.findall(u'(?iu)[\xc9\u0410-\u042f]', u'\xe9\u0431')))
# expect: ([u'a'], [u'a', u'\xe9'], ['a', '\xe9'], [u'\xe9', u'\u0431'])
print outcome(lambda: (re.match(r'(a)(b)?(?P<c>c)', 'ac').groups(), re.match(r'(?P<c>c)', u'c').groupdict(), re.match('(a)|(b)', 'b').lastindex, re.match('(?P<x>a)', 'a').lastgroup))
# expect: (('a', None, 'c'), {'c': u'c'}, 2, 'x')
print outcome(lambda: (re.search(r'(?<=a)b(?!c)', 'abc ab').span(), re.match(r'(a)?(?(1)b|c)', 'c').group(), re.match(r'(?i)(ab|cd)+?\1$', 'abCDcd').group(1)))
# expect: ((5, 6), 'c', 'CD')
print outcome(lambda: (re.compile('a', re.I).flags, type(re.compile('a')), type(re.match('', '')), re.escape('a_b.c'), re.match('(a)', 'a').expand(r'\1\n')))
# expect: (2, <type '_sre.SRE_Pattern'>, <type '_sre.SRE_Match'>, 'a\\_b\\.c', 'a\n')
print outcome(lambda: re.compile('('))  # expect: error: unbalanced parenthesis
print outcome(lambda: re.compile('a**'))  # expect: error: multiple repeat
print outcome(lambda: re.compile('[b-a]'))  # expect: error: bad character range
print outcome(lambda: re.match('a', 1))  # expect: TypeError: expected string or buffer
print outcome(lambda: re.match('a', 'a')[0])
# expect: TypeError: '_sre.SRE_Match' object has no attribute '__getitem__'
print outcome(lambda: re.Scanner([(r'\d+', lambda s, t: int(t)), (r' ', None)]).scan('1 22 x'))
# expect: ([1, 22], 'x')
print outcome(lambda: (re.findall('a', bytearray('aa')), re.findall('(a)(x)?', u'a'), re.compile('b').search('abab', 2).start()))
# expect: ([bytearray(b'a'), bytearray(b'a')], [(u'a', u'')], 3)
