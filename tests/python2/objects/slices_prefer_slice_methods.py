def attempt(action):
    try:
        return action()
    except Exception as error:
        return "%s: %s" % (type(error).__name__, error)


class OldItems:
    def __getitem__(self, key): return key
    def __setitem__(self, key, value): calls.append((key, value))
    def __delitem__(self, key): calls.append(key)
class OldSized(OldItems):
    def __len__(self): return 10
class NewItems(object):
    def __getitem__(self, key): return key
class NewSlices(NewItems):
    def __getslice__(self, low, high): return low, high
    def __setslice__(self, low, high, value): calls.append((low, high, value))
    def __delslice__(self, low, high): calls.append((low, high))
class Listed(list):
    def __getitem__(self, key): return "item"

calls = []
print OldItems()[:], OldItems()[1:2], OldItems()[1:2:], OldItems()["a":], OldItems()[None:2]
# expect: slice(0, 9223372036854775807, None) slice(1, 2, None) slice(1, 2, None) slice('a', None, None) slice(None, 2, None)
print attempt(lambda: OldItems()[-1:]), OldSized()[-1:-20]
# expect: AttributeError: OldItems instance has no attribute '__len__' slice(9, -10, None)
print NewItems()[:], NewItems()[-1:], NewSlices()[:], NewSlices()[-1:10 ** 30], NewSlices()[::], NewSlices()[1.5:]
# expect: slice(None, None, None) slice(-1, None, None) (0, 9223372036854775807) (-1, 9223372036854775807) slice(None, None, None) slice(1.5, None, None)
print Listed("abc")[1:], Listed("abc")[-10:-1], Listed("abc")[::1]  # expect: ['b', 'c'] ['a', 'b'] item
for container in OldSized(), NewSlices():
    container[1:] = "x"
    del container[:-1]
print calls
# expect: [(slice(1, 9223372036854775807, None), 'x'), slice(0, 9, None), (1, 9223372036854775807, 'x'), (0, -1)]
