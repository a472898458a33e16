x = "global"


def changes():
    a = 1
    exec "a = 2; x = 'added'"
    return a, x, sorted(locals())


def apart():
    a = 1
    names = {}
    exec "a = 2" in names
    exec ("b = a + 1", names)
    return a, names["a"], names["b"]


def same_dict():
    first = locals()
    later = 1
    first["extra"] = 2
    return first is locals(), first["later"], eval("extra")


def missing():
    exec ""
    return nowhere


print changes(), x  # expect: (2, 'added', ['a', 'x']) global
print apart()  # expect: (1, 2, 3)
print same_dict()  # expect: (True, 1, 2)
try:
    missing()
except NameError, error:
    print error
# expect: name 'nowhere' is not defined
try:
    exec 1
except TypeError, error:
    print error
# expect: exec: arg 1 must be a string, file, or code object
