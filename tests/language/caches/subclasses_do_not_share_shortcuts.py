class Loud(list):
    def append(self, item):
        super().append(item * 2)
    def __getitem__(self, index):
        return "item"
    def __iter__(self):
        return iter("it")

class Real(float):
    def __add__(self, other):
        return "real"

class Text(str):
    def upper(self):
        return "text"

def use(items, number, text):
    items.append(1)
    return items[0], [item for item in items], number + 1.0, text.upper()

for _ in range(2):
    print(use([], 1.0, "a"), use(Loud(), Real(), Text()))
# expect: (1, [1], 2.0, 'A') ('item', ['i', 't'], 'real', 'text')
# expect: (1, [1], 2.0, 'A') ('item', ['i', 't'], 'real', 'text')

import math
def root():
    return math.sqrt(4)

print(root(), root())  # expect: 2.0 2.0
math.sqrt = lambda x: "patched"
print(root())  # expect: patched
