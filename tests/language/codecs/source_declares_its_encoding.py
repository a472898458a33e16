print(eval(b"# coding: cp1252\n'\x80'"), eval(b"#!python\n# -*- coding: latin-1-unix -*-\n'\xe9'"))  # expect: € é
print(eval(b"\xef\xbb\xbf'\xc3\xa9'"))  # expect: é
try:
    compile(b"# coding: no-such\n", "a.py", "exec")
except Exception as error:
    print(type(error).__name__, error)
# expect: SyntaxError unknown encoding: no-such (a.py, line 0)
try:
    compile(b"\xef\xbb\xbf# coding: latin-1\n", "a.py", "exec")
except Exception as error:
    print(type(error).__name__, error)
# expect: SyntaxError encoding problem: iso-8859-1 with BOM (a.py, line 0)
