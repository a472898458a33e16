import csv
import StringIO


def show(action):
    try:
        print repr(action())
    except Exception as error:
        print "%s: %s" % (type(error).__name__, error)


def written(row, **settings):
    file = StringIO.StringIO()
    csv.writer(file, **settings).writerow(row)
    return file.getvalue()


show(lambda: list(csv.reader(['a,"b\xe9""",', u"c"])))  # expect: [['a', 'b\xe9"', ''], ['c']]
show(lambda: list(csv.reader(["a\0"])))  # expect: Error: line contains NUL
show(lambda: written([0.1 + 0.2, u"a,b", None, 5L]))  # expect: '0.30000000000000004,"a,b",,5\r\n'
show(lambda: written(["a\\b"], escapechar="\\"))  # expect: '"a\\b"\r\n'
show(lambda: written([u"\xe9"]))
# expect: UnicodeEncodeError: 'ascii' codec can't encode character u'\xe9' in position 0: ordinal not in range(128)
show(lambda: written(iter("ab")))  # expect: Error: sequence expected
show(lambda: csv.reader([], delimiter=u";"))  # expect: TypeError: "delimiter" must be string, not unicode
