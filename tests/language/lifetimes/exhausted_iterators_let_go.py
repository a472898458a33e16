import gc
import weakref
from collections import OrderedDict


def lets_go(base, start):
    source = type("Source", (base,), {})()
    reference = weakref.ref(source)
    iterator = start(source)
    next(iterator, None)
    del source
    gc.collect()
    return reference() is None and next(iterator, None) is None


print([lets_go(base, iter) for base in (list, dict, set, OrderedDict)])  # expect: [True, True, True, True]
print([lets_go(base, reversed) for base in (dict, OrderedDict)])  # expect: [True, True]
