import io

with io.open("text", "w", encoding="utf-16") as out:
    print repr(out.write(u"\xe9\n"))
# expect: 2L
print list(io.open("text", encoding="utf-16")), repr(io.open("text", "rb").read())
# expect: [u'\xe9\n'] '\xff\xfe\xe9\x00\n\x00'
print repr(io.StringIO(u"a\nb").readline()), list(io.BytesIO("a\nb")), repr(io.BytesIO().tell())
# expect: u'a\n' ['a\n', 'b'] 0L
print io.open("text", encoding="ascii"), io.open("text", "rb", 0)
# expect: <_io.TextIOWrapper name='text' encoding='ascii'> <_io.FileIO name='text' mode='rb'>
for action in [
    lambda: io.open("missing"),
    lambda: io.open("text", "x"),
    lambda: io.open("text", "w").write("a"),
    lambda: io.open("text", "w").read(),
    lambda: io.StringIO("a"),
    lambda: io.StringIO().write("a"),
    lambda: io.BytesIO().fileno(),
]:
    try:
        action()
    except Exception as error:
        print type(error).__name__, isinstance(error, IOError), error
# expect: IOError True [Errno 2] No such file or directory: 'missing'
# expect: ValueError False invalid mode: 'x'
# expect: TypeError False write() argument 1 must be unicode, not str
# expect: IOError True not readable
# expect: TypeError False initial_value must be unicode or None, not str
# expect: TypeError False unicode argument expected, got 'str'
# expect: UnsupportedOperation True fileno
