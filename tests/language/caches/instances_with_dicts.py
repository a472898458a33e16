class Item:
    shared = "class"
    def act(self):
        return "method"
    @classmethod
    def make(cls, suffix=""):
        return cls.__name__ + suffix
    @property
    def size(self):
        return self.raw
    @size.setter
    def size(self, value):
        self.raw = value * 2

class Special(Item):
    pass

def use(item, value):
    item.size = value
    bound = item.act
    return item.size, item.shared, item.act(), bound(), item.make(suffix="!")

plain, opened = Item(), Special()
names = vars(opened)
for turn in range(3):
    print(use(plain, turn), use(opened, turn), names)
# expect: (0, 'class', 'method', 'method', 'Item!') (0, 'class', 'method', 'method', 'Special!') {'raw': 0}
# expect: (2, 'class', 'method', 'method', 'Item!') (2, 'class', 'method', 'method', 'Special!') {'raw': 2}
# expect: (4, 'class', 'method', 'method', 'Item!') (4, 'class', 'method', 'method', 'Special!') {'raw': 4}
names.update(act=lambda: "own", shared="own", size="hidden")
plain.act = lambda: "stored"
print(use(plain, 1), use(opened, 1), use(Item(), 1))
# expect: (2, 'class', 'stored', 'stored', 'Item!') (2, 'own', 'own', 'own', 'Special!') (2, 'class', 'method', 'method', 'Item!')
Item.size = 0
print(use(plain, 7), use(opened, 7))
# expect: (7, 'class', 'stored', 'stored', 'Item!') (7, 'own', 'own', 'own', 'Special!')
Item.shared = property(lambda self: "late")
print(use(plain, 8), use(opened, 8))
# expect: (8, 'late', 'stored', 'stored', 'Item!') (8, 'late', 'own', 'own', 'Special!')

class Keywords:
    def __init__(self, a, b=2, *, c=3):
        self.given = a, b, c

def build(cls):
    return cls(b=5, a=1).given

print(build(Keywords), build(Keywords), Keywords(0).given)  # expect: (1, 5, 3) (1, 5, 3) (0, 2, 3)
Keywords.__init__.__kwdefaults__["c"] = 9
print(build(Keywords), Keywords(0).given)  # expect: (1, 5, 9) (0, 2, 9)
