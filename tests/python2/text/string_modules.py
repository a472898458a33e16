import repr as short
import string
import textwrap


def outcome(action):
    try:
        return repr(action())
    except Exception as error:
        return "%s: %s" % (type(error).__name__, error)


print outcome(lambda: (string.letters[:3], string.capwords('a b'), 'abc'.translate(string.maketrans('a', 'x')), string.atoi('12'), string.join(['a', 'b'])))
# expect: ('abc', 'A B', 'xbc', 12, 'a b')
print outcome(lambda: (string.Template('$self ${b}').substitute(self=1, b=u'x'), string.Formatter().format('{0!r:>4}{a[0]}', 'x', a=[1])))
# expect: (u'1 x', " 'x'1")
print outcome(lambda: string.maketrans('a', ''))  # expect: ValueError: maketrans arguments must have same length
print outcome(lambda: (textwrap.wrap('one two-three four', 8), textwrap.fill(u'a b', 1), textwrap.dedent('  \ta\n   b')))
# expect: (['one two-', 'three', 'four'], u'a\nb', '\ta\n b')
print outcome(lambda: (short.repr(range(10)), short.repr('a' * 40)))
# expect: ('[0, 1, 2, 3, 4, 5, ...]', "'aaaaaaaaaaaa...aaaaaaaaaaaaa'")
