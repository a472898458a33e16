import json

text = json.dumps(["x" * 20000, "é", object(), 0.125, -0.0, 999999.999], default=lambda _: json.dumps({"in": 1}))
print(len(text), text[20000:])  # expect: 20054 xx", "\u00e9", "{\"in\": 1}", 0.125, -0.0, 999999.999]
print(json.dumps({"é": ["ü", 'a"']}, ensure_ascii=False))  # expect: {"é": ["ü", "a\""]}
