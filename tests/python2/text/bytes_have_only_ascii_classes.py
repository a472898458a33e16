def outcome(action):
    try:
        return repr(action())
    except Exception as error:
        return "%s: %s" % (type(error).__name__, error)


print outcome(lambda: ('\xe9a'.upper(), '\xc9A'.lower(), 'a\xe9b'.title(), '\xe9'.isalpha(), '\xe9a'.islower(), '\xb2'.isdigit()))
# expect: ('\xe9A', '\xc9a', 'A\xe9B', False, True, False)
print outcome(lambda: ('a\xa0b\x1cc d'.split(), '\x85a\x0b'.strip(), 'a\x0bb\x0cc\r\nd'.splitlines(), '\x1c'.isspace()))
# expect: (['a\xa0b\x1cc', 'd'], '\x85a', ['a\x0bb\x0cc', 'd'], False)
print outcome(lambda: (u'a\xa0b\x1cc'.split(), u'a\x0bb\u2028c'.splitlines(True), u'\xb2'.isdigit(), u'\xbd'.isnumeric()))
# expect: ([u'a', u'b', u'c'], [u'a\x0b', u'b\u2028', u'c'], True, True)
print outcome(lambda: (u'\xdf\xe9\ufb01'.upper(), u'\u0130A\u03a3'.lower(), u'\u01c6a \xe9'.title(), u'\xe9A'.swapcase(), u'\u01c6A'.capitalize()))
# expect: (u'\xdf\xc9\ufb01', u'ia\u03c3', u'\u01c5a \xc9', u'\xc9a', u'\u01c4a')
print outcome(lambda: ('\x7f\xff\t"\'', u'\xe9\u20ac\U0001f600\ud800', "it's"))
# expect: ('\x7f\xff\t"\'', u'\xe9\u20ac\U0001f600\ud800', "it's")
print outcome(lambda: ('abc'.translate(None, 'b'), u'abc'.translate({97: u'xy', 98: None}), 'a'.center(4, '*'), u'-1'.zfill(4)))
# expect: ('ac', u'xyc', '*a**', u'-001')
print outcome(lambda: ('ab'.startswith('', 5), u'ab'.startswith(u'', 5), 'ab'.find('', 3), ''.replace('', 'a', 1), ''.replace('', 'a'), u''.replace('', 'a', 1)))
# expect: (False, True, -1, '', 'a', u'')
