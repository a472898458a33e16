open("there", "w").close()
closed = open("there")
closed.close()
for action in [
    lambda: open("missing"),
    lambda: open(u"missing"),
    lambda: open("."),
    lambda: open(1),
    lambda: open(),
    lambda: open("there", ""),
    lambda: open("there", "x"),
    lambda: open("there", "wU"),
    lambda: open("there", encoding="utf-8"),
    lambda: open("there").write("a"),
    lambda: open("there").read(None),
    lambda: open("there").seek(-1),
    lambda: open("there", "w").read(),
    lambda: open("there", "w").write(1),
    lambda: open("there", "wb").write(1),
    lambda: open("there", "w").write(u"\xe9"),
    lambda: open("there", "w").writelines([1]),
    lambda: closed.read(),
    lambda: iter(closed),
]:
    try:
        action()
    except Exception as error:
        print type(error).__name__, error
# expect: IOError [Errno 2] No such file or directory: 'missing'
# expect: IOError [Errno 2] No such file or directory: u'missing'
# expect: IOError [Errno 21] Is a directory: '.'
# expect: TypeError coercing to Unicode: need string or buffer, int found
# expect: TypeError Required argument 'name' (pos 1) not found
# expect: ValueError empty mode string
# expect: ValueError mode string must begin with one of 'r', 'w', 'a' or 'U', not 'x'
# expect: ValueError universal newline mode can only be used with modes starting with 'r'
# expect: TypeError 'encoding' is an invalid keyword argument for this function
# expect: IOError File not open for writing
# expect: TypeError an integer is required
# expect: IOError [Errno 22] Invalid argument
# expect: IOError File not open for reading
# expect: TypeError expected a string or other character buffer object
# expect: TypeError argument 1 must be string or buffer, not int
# expect: UnicodeEncodeError 'ascii' codec can't encode character u'\xe9' in position 0: ordinal not in range(128)
# expect: TypeError writelines() argument must be a sequence of strings
# expect: ValueError I/O operation on closed file
# expect: ValueError I/O operation on closed file
