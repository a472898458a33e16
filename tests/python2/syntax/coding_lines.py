def run(source):
    names = {}
    exec source in names
    return names["x"]


print run("x = '\xc3\xa9', u'\xc3\xa9'")  # expect: ('\xc3\xa9', u'\xc3\xa9')
print run("# coding: utf-8\nx = '\xc3\xa9', u'\xc3\xa9'")  # expect: ('\xc3\xa9', u'\xe9')
print run("\xef\xbb\xbfx = '\xc3\xa9', u'\xc3\xa9'")  # expect: ('\xc3\xa9', u'\xe9')
print run("#!python\n# -*- coding: latin-1 -*-\nx = '\xe9', u'\xe9'")  # expect: ('\xe9', u'\xe9')
print run("# coding: cp1252\nx = '\x80', u'\x80'")  # expect: ('\x80', u'\u20ac')
print run(u"x = '\xe9', u'\xe9'")  # expect: ('\xc3\xa9', u'\xe9')
try:
    run(u"# coding: utf-8\nx = 1")
except SyntaxError, error:
    print error.msg
# expect: encoding declaration in Unicode string
