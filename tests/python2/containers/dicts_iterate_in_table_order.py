print {"one": 1, "two": 2, "three": 3}  # expect: {'three': 3, 'two': 2, 'one': 1}
print {"a": 1, "b": 2, "c": 3, "d": 4, "e": 5, "f": 6, "g": 7, "h": 8, "i": 9, "q": 10, "y": 11}
# expect: {'a': 1, 'c': 3, 'b': 2, 'e': 5, 'd': 4, 'g': 7, 'f': 6, 'i': 9, 'h': 8, 'q': 10, 'y': 11}
print {8: 0, 0: 0, 16: 0, 24: 0, 32: 0, -1: 0}  # expect: {0: 0, 32: 0, 8: 0, 16: 0, 24: 0, -1: 0}
print dict(sape=4139, guido=4127, jack=4098), dict(a=1, i=2, q=3, y=4)
# expect: {'sape': 4139, 'jack': 4098, 'guido': 4127} {'y': 4, 'q': 3, 'i': 2, 'a': 1}
print dict([(8, 1), (0, 2)]), dict([(0, 2), (8, 1)])  # expect: {8: 1, 0: 2} {0: 2, 8: 1}
print {x: x ** 2 for x in (2, 4, 6, 64, 10)}  # expect: {64: 4096, 2: 4, 4: 16, 10: 100, 6: 36}
print dict.fromkeys("the quick brown fox"), dict.fromkeys(set(range(0, 90, 8)))
# expect: {' ': None, 'c': None, 'b': None, 'e': None, 'f': None, 'i': None, 'h': None, 'k': None, 'o': None, 'n': None, 'q': None, 'r': None, 'u': None, 't': None, 'w': None, 'x': None} {0: None, 32: None, 16: None, 8: None, 64: None, 80: None, 48: None, 40: None, 24: None, 56: None, 72: None, 88: None}
print {(1, 2): 0, (2, 1): 0, (): 0, ("a", 1): 0, 2 ** 70: 0, -2 ** 63: 0, 1.5: 0, u"\xe9": 0}
# expect: {(1, 2): 0, ('a', 1): 0, (): 0, u'\xe9': 0, -9223372036854775808L: 0, 1180591620717411303424L: 0, (2, 1): 0, 1.5: 0}

d = dict.fromkeys([0, 8, 16])
del d[0]
d[24] = 1
print d, d.copy()  # expect: {24: 1, 8: None, 16: None} {24: 1, 8: None, 16: None}
print d.popitem(), d.popitem(), d  # expect: (24, 1) (8, None) {16: None}
d.update(x=1, y=2)
print d.keys(), d.values(), d.items()  # expect: ['y', 'x', 16] [2, 1, None] [('y', 2), ('x', 1), (16, None)]
print list(d.iterkeys()), list(d.itervalues()), list(d.iteritems())
# expect: ['y', 'x', 16] [2, 1, None] [('y', 2), ('x', 1), (16, None)]
