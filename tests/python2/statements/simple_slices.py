class Probe(object):
    def __getslice__(self, low, high):
        return [low, high]

    def __setslice__(self, low, high, value):
        self.last = "set", low, high, value

    def __delslice__(self, low, high):
        self.last = "del", low, high

    def __getitem__(self, index):
        return index


p = Probe()
print p[1:2], p[:], p[1:2:], p[1:2, ...], p[None:2]
# expect: [1, 2] [0, 9223372036854775807] slice(1, 2, None) (slice(1, 2, None), Ellipsis) slice(None, 2, None)
p[1:2] += [3]
print p.last  # expect: ('set', 1, 2, [1, 2, 3])
del (p[3:4],)
print p.last  # expect: ('del', 3, 4)
