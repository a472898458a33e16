letters = iter("a😀b")
print(next(letters), next(letters), letters.__length_hint__(), letters.__reduce__()[1:])
# expect: a 😀 1 (('a😀b',), 2)
letters.__setstate__(1)
print(list(letters), letters.__reduce__()[1:])  # expect: ['😀', 'b'] (('',),)
print(type(iter("a")).__name__, type(letters).__name__)  # expect: str_ascii_iterator str_iterator
