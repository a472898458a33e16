import collections
import future_builtins
import itertools

print list(itertools.islice("abcd", 1e0, 3.5)), collections.deque("abc", 2.0)
# expect: ['b', 'c'] deque(['b', 'c'], maxlen=2)
print slice(1, 5).indices(-1), slice(None, None, -2 ** 70).indices(5)
# expect: (-1, -1, 1) (4, -1, -9223372036854775807)
print future_builtins.oct(-8L), future_builtins.hex(2 ** 64)  # expect: -0o10 0x10000000000000000
