import copy
from collections import OrderedDict


def failure(action):
    try:
        return action()
    except Exception as error:
        return f"{type(error).__name__}: {error}"


ordered = OrderedDict([("a", 1)], b=2, c=3)
ordered.move_to_end("a")
ordered.move_to_end("c", last=False)
print(ordered, dict(ordered), {**ordered}, (lambda **names: names)(**ordered), list(reversed(ordered.items())))
# expect: OrderedDict({'c': 3, 'b': 2, 'a': 1}) {'c': 3, 'b': 2, 'a': 1} {'c': 3, 'b': 2, 'a': 1} {'c': 3, 'b': 2, 'a': 1} [('a', 1), ('b', 2), ('c', 3)]
print(ordered.keys(), ordered.values(), ordered.keys() & {"a"}, ordered | {"d": 4}, {"d": 4} | ordered)
# expect: odict_keys(['c', 'b', 'a']) odict_values([3, 2, 1]) {'a'} OrderedDict({'c': 3, 'b': 2, 'a': 1, 'd': 4}) OrderedDict({'d': 4, 'c': 3, 'b': 2, 'a': 1})
print(ordered == dict(a=1, b=2, c=3), ordered == OrderedDict(a=1, b=2, c=3), ordered == copy.deepcopy(ordered))
# expect: True False True
print(ordered.popitem(), ordered.popitem(last=False), ordered.setdefault("z"), ordered.pop("y", 0), ordered.copy())
# expect: ('a', 1) ('c', 3) None 0 OrderedDict({'b': 2, 'z': None})
ordered["self"] = ordered
print(ordered, OrderedDict(), OrderedDict.fromkeys("ab", value=0))
# expect: OrderedDict({'b': 2, 'z': None, 'self': ...}) OrderedDict() OrderedDict({'a': 0, 'b': 0})
print(failure(lambda: [ordered.move_to_end(key) for key in ordered]))
# expect: RuntimeError: OrderedDict mutated during iteration
print(failure(lambda: OrderedDict().popitem()))  # expect: KeyError: 'dictionary is empty'
print(failure(lambda: OrderedDict().move_to_end(1)))  # expect: KeyError: 1
print(failure(lambda: OrderedDict([(1,)])))  # expect: ValueError: need more than 1 value to unpack
print(failure(lambda: OrderedDict(1, 2)))  # expect: TypeError: expected at most 1 arguments, got 2
