print {1: 1} < {0: 0, 1: 0}, {1: 9} < {2: 0}, {1: 1} < {1: 2}  # expect: True True True
print cmp({1: 1, 2: 5, 3: 0}, {1: 1, 2: 4, 3: 9}), cmp({}, {})  # expect: 1 0
print sorted([{"b": 1}, {"a": 2}, {}, {"a": 1}])  # expect: [{}, {'a': 1}, {'a': 2}, {'b': 1}]
