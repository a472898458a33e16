events = []

class Meta(type):
    @classmethod
    def __prepare__(meta, name, bases, **keywords):
        events.append("prepare")
        return {"given": 1}
    def __new__(meta, name, bases, namespace, **keywords):
        events.append("new")
        return super().__new__(meta, name, bases, namespace, **keywords)
    def __init__(cls, *args, **keywords):
        events.append("init")

class Base:
    def __init_subclass__(cls, flavour):
        events.append(flavour)

class Field:
    def __set_name__(self, owner, name):
        events.append(name)

class Made(Base, metaclass=Meta, flavour="plain"):
    field = Field()
    copied = given

print(events, Made.copied)  # expect: ['prepare', 'new', 'field', 'plain', 'init'] 1
