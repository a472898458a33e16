def failure(action):
    try:
        action()
    except Exception as error:
        return f"{type(error).__name__}: {error}"


class Liar:
    __class__ = property(lambda self: int)

print(isinstance(Liar(), int), isinstance(Liar(), Liar), isinstance(Liar(), str))  # expect: True True False
print(isinstance(1, (str, (float, int))), isinstance(None, int | None), issubclass(bool, str | int))
# expect: True True True
print(failure(lambda: isinstance(1, 1)))
# expect: TypeError: isinstance() arg 2 must be a type, a tuple of types, or a union
print(failure(lambda: isinstance([], list[int])))
# expect: TypeError: isinstance() argument 2 cannot be a parameterized generic
print(failure(lambda: issubclass(1, int)))  # expect: TypeError: issubclass() arg 1 must be a class
