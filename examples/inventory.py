"""Reads an order with json and re, into dataclasses, and prints a report."""
import json
import re
from collections import Counter
from dataclasses import dataclass
from enum import Enum

ORDER = '["3 x apple @ 0.40", "1 x rope @ 12.50", "12 x egg @ 0.25", "two lamps"]'


class Size(Enum):
    SINGLE = 1
    SEVERAL = 2


@dataclass(frozen=True, order=True)
class Item:
    name: str
    count: int
    price: float


items = []
for line in json.loads(ORDER):
    match re.split(r" [x@] ", line):
        case [count, name, price]:
            items.append(Item(name, int(count), float(price)))
        case _:
            print(f"skipped {line!r}")

for item in sorted(items):
    print(f"{item.name:<8}{item.count:>4}{item.count * item.price:>9.2f}")
print(Counter(Size.SINGLE if item.count == 1 else Size.SEVERAL for item in items))
