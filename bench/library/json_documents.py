"""JSON: writing and reading one large document, and many small ones."""
import json


def record(i):
    return {
        "id": i,
        "name": "customer %d" % i,
        "active": i % 3 == 0,
        "balance": i * 37 % 1000 / 8.0,
        "tags": ["new", "local", "line\none"][: i % 4],
        "address": {"street": "%d Long Road" % (i % 300), "floor": None, "position": [i % 90 + 0.5, i % 180 - 0.25]},
    }


records = [record(i) for i in range(5000)]
total = 0
for _ in range(100):
    text = json.dumps(records)
    total += len(text) + len(json.loads(text))
print(total)

total = 0
for _ in range(50):
    for item in records:
        total += json.loads(json.dumps(item, sort_keys=True))["id"]
print(total)
