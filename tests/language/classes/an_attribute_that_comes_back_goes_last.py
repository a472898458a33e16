class Box:
    width = "of the class"


def refill(box):
    box.width = 1
    box.height = 2
    del box.width
    seen = box.width, hasattr(box, "height"), "width" in dir(box)
    box.width = 3
    return seen


for _ in range(3):
    box = Box()
    seen = refill(box)
print(seen, vars(box))  # expect: ('of the class', True, True) {'height': 2, 'width': 3}
box = Box()
box.first = box.second = 0
del box.first
print([name for name in dir(box) if name.endswith(("first", "second"))], vars(box))  # expect: ['second'] {'second': 0}
box.first = 1
print(vars(box))  # expect: {'second': 0, 'first': 1}
