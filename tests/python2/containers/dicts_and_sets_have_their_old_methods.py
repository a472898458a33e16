class Bag(set):
    pass


class Holder(object):
    pass


def show(source):
    try:
        return repr(eval(source))
    except Exception as error:
        return "%s: %s" % (type(error).__name__, error)


print show("{1: 2}.has_key(1), {1: 2}.viewkeys(), {1: 2}.viewvalues(), {1: 2}.viewitems()")
# expect: (True, dict_keys([1]), dict_values([2]), dict_items([(1, 2)]))
print show("{1: 2, 9: 0}.viewkeys() & [9, 1], [3] | {1: 2}.viewkeys(), {1: 2}.viewitems() ^ {(1, 2), 3}")
# expect: (set([9, 1]), set([1, 3]), set([3]))
print show("{1: 2}.viewkeys() == {1}, {1: 2}.viewkeys() - {1}")  # expect: (True, set([]))
print show("hash({}.viewkeys())")  # expect: TypeError: unhashable type: 'dict_keys'
print show("{} | {}")  # expect: TypeError: unsupported operand type(s) for |: 'dict' and 'dict'
print show("{}.popitem()")  # expect: KeyError: 'popitem(): dictionary is empty'
print show("{}.keys(1)")  # expect: TypeError: keys() takes no arguments (1 given)
print show("{}.get()")  # expect: TypeError: get expected at least 1 arguments, got 0
print show("{}.has_key([])")  # expect: TypeError: unhashable type: 'list'
print show("dict(1, 2)")  # expect: TypeError: dict expected at most 1 arguments, got 2
print show("dict([1])")  # expect: TypeError: cannot convert dictionary update sequence element #0 to a sequence
print show("dict(['abc'])")  # expect: ValueError: dictionary update sequence element #0 has length 3; 2 is required
print show("{}.update(1, 2)")  # expect: TypeError: update expected at most 1 arguments, got 2
print show("[d.pop(k) for d in [{1: 2, 3: 4}] for k in d]")
# expect: RuntimeError: dictionary changed size during iteration
print show("[s.add(k + 1) for s in [{1}] for k in s]")  # expect: RuntimeError: Set changed size during iteration
print show("type({}.iteritems()), type(Holder.__dict__), Holder.__dict__.has_key('x')")
# expect: (<type 'dictionary-itemiterator'>, <type 'dictproxy'>, False)
print show("repr(Holder.__dict__)[:12]")  # expect: 'dict_proxy({'
print show("set(), frozenset(), {8, 0, 16, 24}, frozenset('ab'), Bag([1]), Bag([1]) | {2}, Bag([1]).copy()")
# expect: (set([]), frozenset([]), set([8, 0, 16, 24]), frozenset(['a', 'b']), Bag([1]), Bag([1, 2]), Bag([1]))
print show("frozenset() is frozenset([]), {1}.__reduce__(), Bag().__reduce__()")
# expect: (True, (<type 'set'>, ([1],), None), (<class '__main__.Bag'>, ([],), {}))
print show("{1}.issubset([1, []])")  # expect: TypeError: unhashable type: 'list'
print show("{1} < [1]")  # expect: False
print show("{1} == [1]")  # expect: False
print show("cmp({1}, {2})")  # expect: TypeError: cannot compare sets using cmp()
print show("set().pop()")  # expect: KeyError: 'pop from an empty set'
print show("set(1, 2)")  # expect: TypeError: set expected at most 1 arguments, got 2
print show("set(x=1)")  # expect: TypeError: set() does not take keyword arguments
print show("{1}.remove(2)")  # expect: KeyError: 2
print show("cmp({1: 2}, {1: 3}), {1: 2} < {2: 0}, cmp(slice(1), slice(2))")  # expect: (-1, True, -1)
