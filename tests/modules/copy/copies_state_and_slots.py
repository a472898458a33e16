def failure(action):
    try:
        action()
    except Exception as error:
        return f"{type(error).__name__}: {error}"


import copy

class Slotted:
    __slots__ = ("items", "unset")
class Bag(list): pass

original = Slotted()
original.items = Bag([[1]])
original.items.label = "bag"
shallow, deep = copy.copy(original), copy.deepcopy(original)
print(shallow.items is original.items, deep.items[0] is original.items[0])  # expect: True False
print(deep.items, deep.items.label, hasattr(deep, "unset"))  # expect: [[1]] bag False
print(repr(copy.copy(OSError(2, "gone", "file"))))  # expect: FileNotFoundError(2, 'gone')
print(failure(lambda: copy.copy(x for x in ())))  # expect: TypeError: cannot pickle 'generator' object
