class Wide(object):
    def __str__(self):
        return u'\xe9'


class Old:
    def __unicode__(self):
        return u'wide'

    def __str__(self):
        return 'narrow'


def outcome(action):
    try:
        return repr(action())
    except Exception as error:
        return "%s: %s" % (type(error).__name__, error)


print outcome(lambda: ('%s %s' % ('a', u'b'), '%(a)s' % {'a': u'x'}, u'%s %r' % ('a', u'\xe9'), '%c' % u'a', u'%c' % 0x20ac))
# expect: (u'a b', u'x', u"a u'\\xe9'", u'a', u'\u20ac')
print outcome(lambda: '%s %s' % ('\xe9', u'b'))
# expect: UnicodeDecodeError: 'ascii' codec can't decode byte 0xe9 in position 0: ordinal not in range(128)
print outcome(lambda: '%s \xe9' % u'b')
# expect: UnicodeDecodeError: 'ascii' codec can't decode byte 0xe9 in position 3: ordinal not in range(128)
print outcome(lambda: ('%s' % Wide(), '%s' % Old(), u'%s' % Old(), unicode(Wide()), '{0:>7}'.format(Old()), u'{0}'.format(Old())))
# expect: (u'\xe9', 'narrow', u'wide', u'\xe9', ' narrow', u'wide')
print outcome(lambda: str(Wide()))
# expect: UnicodeEncodeError: 'ascii' codec can't encode character u'\xe9' in position 0: ordinal not in range(128)
print outcome(lambda: ('%d %x %#o %5% %.0d' % (1.9, 255L, 8, 0), '%s %r' % (1L, 1L), '%s' % (1.0 / 3), '%+05d|%-4s|%.2s' % (3, 'a', 'abc')))
# expect: ('1 ff 010     % ', '1 1L', '0.333333333333', '+0003|a   |ab')
print outcome(lambda: ('%*d' % (4, 1), '%.2f' % 2, '%e' % 1e10, '%s' % [1], '%s' % (), ))
# expect: TypeError: not enough arguments for format string
print outcome(lambda: '%d' % '1')  # expect: TypeError: %d format: a number is required, not str
print outcome(lambda: 'a' % 1)  # expect: TypeError: not all arguments converted during string formatting
print outcome(lambda: ('{0}'.format(u'a'), u'{0}'.format('a'), u'{a[k]!r}'.format(a={'k': u'v'}), '{:{}}|'.format('a', 3), '{{}}'.format()))
# expect: ('a', u'a', u"u'v'", 'a  |', '{}')
print outcome(lambda: '{0}'.format(u'\xe9'))
# expect: UnicodeEncodeError: 'ascii' codec can't encode character u'\xe9' in position 0: ordinal not in range(128)
print outcome(lambda: u'{a}'.format())  # expect: KeyError: u'a'
print outcome(lambda: '{1}'.format(0))  # expect: IndexError: tuple index out of range
print outcome(lambda: '{0!a}'.format(0))  # expect: ValueError: Unknown conversion specifier a
print outcome(lambda: (format(1, u'03'), format('a', u'^3'), format(u'a'), format(1234567, ','), format(1.0 / 3), format(True), format(None, '>5')))
# expect: (u'001', u' a ', u'a', '1,234,567', '0.333333333333', 'True', ' None')
print outcome(lambda: format('a', '05'))  # expect: ValueError: '=' alignment not allowed in string format specifier
