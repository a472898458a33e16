try:
    "%s %s" % (1,)
except Exception as error:
    print(type(error).__name__, error)
# expect: TypeError not enough arguments for format string
try:
    "%s" % (1, 2)
except Exception as error:
    print(type(error).__name__, error)
# expect: TypeError not all arguments converted during string formatting
try:
    "%d %" % "a"
except Exception as error:
    print(type(error).__name__, error)
# expect: TypeError %d format: a real number is required, not str
try:
    "%d %" % 1
except Exception as error:
    print(type(error).__name__, error)
# expect: ValueError incomplete format
try:
    "%x" % 1.5
except Exception as error:
    print(type(error).__name__, error)
# expect: TypeError %x format: an integer is required, not float
try:
    "%(a)s" % 1
except Exception as error:
    print(type(error).__name__, error)
# expect: TypeError format requires a mapping
try:
    "a%y" % 1
except Exception as error:
    print(type(error).__name__, error)
# expect: ValueError unsupported format character 'y' (0x79) at index 2
try:
    "%c" % "ab"
except Exception as error:
    print(type(error).__name__, error)
# expect: TypeError %c requires int or char
try:
    b"%s" % "a"
except Exception as error:
    print(type(error).__name__, error)
# expect: TypeError %b requires a bytes-like object, or an object that implements __bytes__, not 'str'
