class Base:
    kind = "base"
    def __init__(self):
        self.x = 1
    def act(self):
        return "base act"

class Child(Base):
    pass

def look(item):
    return item.kind, item.x, item.act()

item = Child()
print(look(item), look(item))  # expect: ('base', 1, 'base act') ('base', 1, 'base act')
Base.kind = "changed"
Child.act = lambda self: "child act"
print(look(item))  # expect: ('changed', 1, 'child act')
item.act, item.kind = (lambda: "own act"), "own"
print(look(item), look(Child()))  # expect: ('own', 1, 'own act') ('changed', 1, 'child act')
del item.act, item.kind, Child.act
print(look(item))  # expect: ('changed', 1, 'base act')
other = Child()
other.__dict__["act"] = lambda: "dict act"
print(look(other), look(item))  # expect: ('changed', 1, 'dict act') ('changed', 1, 'base act')

def store(item):
    item.x = 5
    return item.x

print(store(item), store(item))  # expect: 5 5
Base.__setattr__ = lambda self, name, value: object.__setattr__(self, name, value * 2)
print(store(item))  # expect: 10
del Base.__setattr__
Base.x = property(lambda self: "property", lambda self, value: None)
print(look(item), store(item))  # expect: ('changed', 'property', 'base act') property
del Base.x
print(look(item))  # expect: ('changed', 10, 'base act')

def combine(a, b):
    try:
        return a + b, len(a), bool(a)
    except TypeError as error:
        return error

print(combine(item, 1))  # expect: unsupported operand type(s) for +: 'Child' and 'int'
Base.__add__, Base.__len__ = (lambda self, other: "added"), (lambda self: 0)
print(combine(item, 1))  # expect: ('added', 0, False)

def make():
    return Child().x

print(make())  # expect: 1
Base.__init__ = lambda self: setattr(self, "x", "new init")
print(make())  # expect: new init
