import collections

NAMES = "Iterable Sized Container Set MutableSet Mapping MutableMapping Sequence MutableSequence KeysView".split()


def membership(value):
    return "".join("x" if isinstance(value, getattr(collections, name)) else "." for name in NAMES)


print map(membership, ["", u"", (), [], xrange(1), buffer("")])
# expect: ['xxx....x..', 'xxx....x..', 'xxx....x..', 'xxx....xx.', 'xxx....x..', 'xxx....x..']
print map(membership, [set(), frozenset(), {}, {}.viewkeys(), {}.viewitems(), collections.deque()])
# expect: ['xxxxx.....', 'xxxx......', 'xxx..xx...', 'xxxx.....x', 'xxxx......', 'xx........']
