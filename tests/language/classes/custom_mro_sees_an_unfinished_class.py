class Meta(type):
    def mro(cls):
        print(cls.__mro__)
        try:
            type.__new__(Meta, "Child", (cls,), {}) if cls.__name__ == "Parent" else None
        except TypeError as error:
            print(error)
        return type.mro(cls)


class Parent(metaclass=Meta):
    pass
# expect: None
# expect: None
# expect: Cannot extend an incomplete type 'Parent'
