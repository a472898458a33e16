class Doubling:
    def __get__(self, instance, owner):
        return instance.size * 2

    def __set__(self, instance, value):
        instance.size = value // 2


class Box:
    double = Doubling()

    def __new__(cls):
        return super().__new__(cls)


def read(box):
    return [(box.double, getattr(box, "double"), hasattr(box, "extra")) for _ in range(3)][-1]


box = Box()
box.double = 8
print(read(box))  # expect: (8, 8, False)
box.extra = 1
Doubling.__get__ = lambda self, instance, owner: owner.__name__
print(read(box))  # expect: ('Box', 'Box', True)
del Doubling.__set__
box.double = "own"
print(read(box), read(Box()))  # expect: ('own', 'own', True) ('Box', 'Box', False)
Box.double = 5
print(read(box), read(Box()))  # expect: ('own', 'own', True) (5, 5, False)
