def failure(action):
    try:
        action()
    except Exception as error:
        return f"{type(error).__name__}: {error}"


class Extra:
    value = 1
class Meta(type):
    def mro(cls):
        return [cls, Extra, object]
class Made(metaclass=Meta): pass

print(Made().value, Made.__bases__, isinstance(Made(), Extra))  # expect: 1 (<class 'object'>,) True

class Other(type): pass
print(failure(lambda: Other("X", (Made,), {})))
# expect: TypeError: metaclass conflict: the metaclass of a derived class must be a (non-strict) subclass of the metaclasses of all its bases
