import string

formatter = string.Formatter()
print(list(formatter.parse("a{0.b!r:>{w}}{{")))  # expect: [('a', '0.b', '>{w}', 'r'), ('{', None, None, None)]
print(formatter.format("{0[1]} {x.real:03}", "ab", x=7))  # expect: b 007
try:
    list(formatter.parse("{0"))
except Exception as error:
    print(type(error).__name__, error)
# expect: ValueError expected '}' before end of string
