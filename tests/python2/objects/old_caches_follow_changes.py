class Base:
    size = 1
    def name(self): return "base"
    def __len__(self): return 1
    def __add__(self, other): return "class add"
    @property
    def shown(self): return "property"
class Derived(Base): pass
class Mixed(Derived, object): pass

def observe(item):
    for _ in xrange(3000):
        seen = item.size, item.name(), len(item), item + 1, item.shown, item == None, Derived.size, Derived.name(item)
    return seen

first, second, mixed = Derived(), Derived(), Mixed()
print observe(first), observe(mixed)
# expect: (1, 'base', 1, 'class add', 'property', False, 1, 'base') (1, 'base', 1, 'class add', 'property', False, 1, 'base')
Base.size = 2
Base.name = lambda self: "patched"
Base.__len__ = lambda self: 2
print observe(first), observe(mixed)
# expect: (2, 'patched', 2, 'class add', 'property', False, 2, 'patched') (2, 'patched', 2, 'class add', 'property', False, 2, 'patched')
first.__len__ = lambda: 3
first.shown = "stored"
first.__eq__ = lambda other: "own equality"
print observe(first), observe(second)
# expect: (2, 'patched', 3, 'class add', 'stored', 'own equality', 2, 'patched') (2, 'patched', 2, 'class add', 'property', False, 2, 'patched')
second.__dict__.update(__add__=lambda other: "dict add", name=lambda: "dict name", __cmp__=lambda other: 0)
print observe(second), observe(Derived())
# expect: (2, 'dict name', 2, 'dict add', 'property', True, 2, 'patched') (2, 'patched', 2, 'class add', 'property', False, 2, 'patched')
Derived.__dict__.update(size=3)
Base.__coerce__ = lambda self, other: (10, other)
print observe(Derived())  # expect: (3, 'patched', 2, 11, 'property', False, 3, 'patched')
del Base.__coerce__, Base.size, Derived.size
Derived.size = 4
Base.__getattr__ = lambda self, name: (lambda other: "asked") if name == "__eq__" else object().missing
print observe(Derived())  # expect: (4, 'patched', 2, 'class add', 'property', False, 4, 'patched')

class Link:
    def __init__(self, following): self.next = following
chain = Link(Link(None))
print chain.next.next, hasattr(Link, "next")  # expect: None False
Link.__init__ = lambda self: None
print vars(Link())  # expect: {}
Link.__setattr__ = lambda self, name, value: self.__dict__.update({name: "hooked"})
chain.next = 1
print chain.next  # expect: hooked
