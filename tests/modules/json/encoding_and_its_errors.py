import json
from collections import OrderedDict


def failure(action):
    try:
        return action()
    except Exception as error:
        return f"{type(error).__name__}: {error}"


print(json.dumps({"a": [1, 2.0, (True, None)], 1: {}, 1.5: [], None: 10**20, False: float("-inf")}))
# expect: {"a": [1, 2.0, [true, null]], "1": {}, "1.5": [], "null": 100000000000000000000, "false": -Infinity}
print(json.dumps('"\\\n\x01\x7fé\U0001f600\ud800'), json.dumps("é\t", ensure_ascii=False))
# expect: "\"\\\n\u0001\u007f\u00e9\ud83d\ude00\ud800" "é\t"
print(repr(json.dumps({"b": [1, {}], "a": {"c": 1}}, indent=1, sort_keys=True)))
# expect: '{\n "a": {\n  "c": 1\n },\n "b": [\n  1,\n  {}\n ]\n}'
ordered = OrderedDict(a=1, b=2)
ordered.move_to_end("a")
print(json.dumps(ordered, separators=(",", ":")), json.dumps({(): 1, "a": {2}}, skipkeys=True, default=list))
# expect: {"b":2,"a":1} {"a": [2]}
loop = []
loop.append(loop)
print(failure(lambda: json.dumps(loop)))  # expect: ValueError: Circular reference detected
print(failure(lambda: json.dumps(loop, check_circular=False)).startswith("RecursionError: maximum recursion depth exceeded"))
# expect: True
print(failure(lambda: json.dumps({(): 1})))  # expect: TypeError: keys must be str, int, float, bool or None, not tuple
print(failure(lambda: json.dumps({1})))  # expect: TypeError: Object of type set is not JSON serializable
print(failure(lambda: json.dumps(float("nan"), allow_nan=False)))
# expect: ValueError: Out of range float values are not JSON compliant: nan
