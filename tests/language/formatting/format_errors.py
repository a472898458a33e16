try:
    "{".format()
except Exception as error:
    print(type(error).__name__, error)
# expect: ValueError Single '{' encountered in format string
try:
    "{0} }".format(1)
except Exception as error:
    print(type(error).__name__, error)
# expect: ValueError Single '}' encountered in format string
try:
    "{0} }".format()
except Exception as error:
    print(type(error).__name__, error)
# expect: IndexError Replacement index 0 out of range for positional args tuple
try:
    "{} {0}".format(1)
except Exception as error:
    print(type(error).__name__, error)
# expect: ValueError cannot switch from automatic field numbering to manual field specification
try:
    "{a}".format()
except Exception as error:
    print(type(error).__name__, error)
# expect: KeyError 'a'
try:
    "{!x}".format(1)
except Exception as error:
    print(type(error).__name__, error)
# expect: ValueError Unknown conversion specifier x
try:
    "{0[}".format(1)
except Exception as error:
    print(type(error).__name__, error)
# expect: ValueError expected '}' before end of string
try:
    "{:{:{}}}".format(1, 2, 3)
except Exception as error:
    print(type(error).__name__, error)
# expect: ValueError Max string recursion exceeded
try:
    "{}".format_map({})
except Exception as error:
    print(type(error).__name__, error)
# expect: ValueError Format string contains positional fields
try:
    format("a", "+")
except Exception as error:
    print(type(error).__name__, error)
# expect: ValueError Sign not allowed in string format specifier
