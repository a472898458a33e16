def read():
    return value, len("ab")

def write(new):
    global value
    value = new

for turn in range(3):
    write(turn)
    print(read(), globals()["value"])
# expect: (0, 2) 0
# expect: (1, 2) 1
# expect: (2, 2) 2
globals()["value"] = "by key"
globals()["len"] = lambda text: "shadowed"
print(read())  # expect: ('by key', 'shadowed')
del globals()["len"]
print(read())  # expect: ('by key', 2)
import builtins
original = builtins.len
builtins.len = lambda text: "patched"
print(read())  # expect: ('by key', 'patched')
builtins.len = original
space, names = {"n": 2}, {}
exec("total = 0\nfor i in range(n): total += i\ndef f(): return n", space, names)
print(sorted(names), names["total"], names["f"](), "total" in space)  # expect: ['f', 'i', 'total'] 1 2 False

def sees(a, b=2):
    c = a + b
    return locals(), eval("c * 2"), [eval("a + x") for x in (1,)], dir()

print(sees(1))  # expect: ({'a': 1, 'b': 2, 'c': 3}, 6, [2], ['a', 'b', 'c'])

class Logged(dict):
    def __missing__(self, key):
        return key.upper()

print(eval("a + b", {}, Logged()))  # expect: AB
