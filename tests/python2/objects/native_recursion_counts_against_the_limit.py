import sys

sys.setrecursionlimit(100)
nested = []
for _ in range(sys.getrecursionlimit() + 100):
    nested = [nested]
try:
    repr(nested)
except RuntimeError:
    print sys.exc_type.__name__, sys.exc_value
# expect: RuntimeError maximum recursion depth exceeded while getting the repr of an object
