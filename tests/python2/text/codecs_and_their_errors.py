import codecs
import StringIO

codecs.register_error('star', lambda error: (u'*', error.end))


def outcome(action):
    try:
        return repr(action())
    except Exception as error:
        return "%s: %s" % (type(error).__name__, error)


print outcome(lambda: [u'a\xe9\u20ac'.encode(name) for name in ('utf-8', 'utf-16', 'UTF-32-BE', 'utf-7', 'cp1252', 'utf-8-sig', 'unicode_escape', 'raw_unicode_escape', 'punycode', 'unicode_internal')])
# expect: ['a\xc3\xa9\xe2\x82\xac', '\xff\xfea\x00\xe9\x00\xac ', '\x00\x00\x00a\x00\x00\x00\xe9\x00\x00 \xac', 'a+AOkgrA-', 'a\xe9\x80', '\xef\xbb\xbfa\xc3\xa9\xe2\x82\xac', 'a\\xe9\\u20ac', 'a\xe9\\u20ac', 'a-bga705v', 'a\x00\x00\x00\xe9\x00\x00\x00\xac \x00\x00']
print outcome(lambda: [u'a\xe9\u20ac'.encode('ascii', name) for name in ('ignore', 'replace', 'xmlcharrefreplace', 'backslashreplace', 'star')])
# expect: ['a', 'a??', 'a&#233;&#8364;', 'a\\xe9\\u20ac', 'a*']
print outcome(lambda: ['a\xff'.decode('utf8', name) for name in ('ignore', 'replace', 'star')])
# expect: [u'a', u'a\ufffd', u'a*']
print outcome(lambda: ['a\n\xff'.encode(name) for name in ('hex', 'base64', 'string_escape', 'quopri', 'uu')])
# expect: ['610aff', 'YQr/\n', 'a\\n\\xff', 'a\n=FF', 'begin 666 <data>\n#80K_\n \nend\n']
print outcome(lambda: ('616a'.decode('hex'), 'YQ==\n'.decode('base64'), 'abc'.encode('rot13'), 'nop'.decode('rot13'), 'a\\n\\x41\\q'.decode('string_escape')))
# expect: ('aj', 'a', 'nop', u'abc', 'a\nA\\q')
print outcome(lambda: (u'\u65e5'.encode('shift_jis'), '\xc8\xd5'.decode('gbk'), '\xc1'.decode('koi8-r'), '\\N{BULLET}'.decode('unicode_escape')))
# expect: ('\x93\xfa', u'\u65e5', u'\u0430', u'\u2022')
print outcome(lambda: '\xe9'.encode('utf-8'))
# expect: UnicodeDecodeError: 'ascii' codec can't decode byte 0xe9 in position 0: ordinal not in range(128)
print outcome(lambda: u'\xe9'.decode('utf-8'))
# expect: UnicodeEncodeError: 'ascii' codec can't encode character u'\xe9' in position 0: ordinal not in range(128)
print outcome(lambda: u'\u20ac\u20ac'.encode('latin-1'))
# expect: UnicodeEncodeError: 'latin-1' codec can't encode characters in position 0-1: ordinal not in range(256)
print outcome(lambda: u'\u0100'.encode('cp1252'))
# expect: UnicodeEncodeError: 'charmap' codec can't encode character u'\u0100' in position 0: character maps to <undefined>
print outcome(lambda: '\x81'.decode('cp1252'))
# expect: UnicodeDecodeError: 'charmap' codec can't decode byte 0x81 in position 0: character maps to <undefined>
print outcome(lambda: '\xe2\x82'.decode('utf-8'))
# expect: UnicodeDecodeError: 'utf8' codec can't decode bytes in position 0-1: unexpected end of data
print outcome(lambda: 'a'.decode('nothing'))  # expect: LookupError: unknown encoding: nothing
print outcome(lambda: u'\xe9'.encode('ascii', 'surrogateescape'))
# expect: LookupError: unknown error handler name 'surrogateescape'
print outcome(lambda: (u'\ud800'.encode('utf-8'), '\xed\xa0\x80'.decode('utf-8')))
# expect: ('\xed\xa0\x80', u'\ud800')
print outcome(lambda: (codecs.lookup('Latin 1').name, codecs.BOM_UTF8, list(codecs.iterdecode(['\xc3', '\xa9'], 'utf-8'))))
# expect: ('iso8859-1', '\xef\xbb\xbf', [u'\xe9'])
print outcome(lambda: codecs.getreader('utf-16')(StringIO.StringIO('\xff\xfea\x00\n\x00b\x00')).readlines())
# expect: [u'a\n', u'b']
print outcome(lambda: UnicodeDecodeError('ascii', '\xff', 0, 1, 'why'))
# expect: UnicodeDecodeError('ascii', '\xff', 0, 1, 'why')
