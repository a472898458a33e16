import json

rows = json.loads('[{"a": 1, "b": 2}, {"a": 3, "b": 4}, {"a": 5, "bb": 6}, {"a": 7, "a": 8}, {"\\u0061": 9, "b\\"": 0}]')
rows[0]["c"] = 0
del rows[1]["a"]
print(rows)  # expect: [{'a': 1, 'b': 2, 'c': 0}, {'b': 4}, {'a': 5, 'bb': 6}, {'a': 8}, {'a': 9, 'b"': 0}]
print(json.loads('{"a": -0, "b": -0.0}'), len(json.loads(json.dumps({f"k{n}": n for n in range(100)}))))
# expect: {'a': 0, 'b': -0.0} 100
print(json.dumps([{"b": 1, "a\n": 2}] * 40, sort_keys=True).count('{"a\\n": 2, "b": 1}'))  # expect: 40
