def failure(action, *args, **kwargs):
    try:
        return action(*args, **kwargs)
    except Exception as error:
        return f"{type(error).__name__}: {error}"


open("a", "wb").write("é\r\n😀\rc\n".encode())
for newline in (None, "", "\n", "\r", "\r\n"):
    with open("a", encoding="utf-8", newline=newline) as file:
        print(file.readlines(), repr(file.newlines))
# expect: ['é\n', '😀\n', 'c\n'] ('\r', '\n', '\r\n')
# expect: ['é\r\n', '😀\r', 'c\n'] ('\r', '\n', '\r\n')
# expect: ['é\r\n', '😀\rc\n'] None
# expect: ['é\r', '\n😀\r', 'c\n'] None
# expect: ['é\r\n', '😀\rc\n'] None
with open("a", encoding="utf-8") as file:
    print(repr(file.readline()), file.tell(), file.read(1))
    mark = file.tell()
    print(repr(file.read()), file.seek(mark) == mark, repr(file.read()))
    file.seek(0)
    next(file)
    print(failure(file.tell), "|", failure(file.seek, 1, 1))
# expect: 'é\n' 4 😀
# expect: '\nc\n' True '\nc\n'
# expect: OSError: telling position disabled by next() call | UnsupportedOperation: can't do nonzero cur-relative seeks
for text in ("a\n", "b"):
    with open("wide", "a", encoding="utf-16", newline="\r\n") as file:
        file.write(text)
print(open("wide", "rb").read(), repr(open("wide", encoding="utf-16").read()))
# expect: b'\xff\xfea\x00\r\x00\n\x00b\x00' 'a\nb'
print(failure(open("a", encoding="ascii").read))
# expect: UnicodeDecodeError: 'ascii' codec can't decode byte 0xc3 in position 0: ordinal not in range(128)
