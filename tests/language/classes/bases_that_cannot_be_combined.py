def failure(action):
    try:
        action()
    except Exception as error:
        return f"{type(error).__name__}: {error}"


class A: pass
class B(A): pass
class Slotted:
    __slots__ = ("a",)
class Other:
    __slots__ = ("b",)

def derive(*bases):
    return failure(lambda: type("X", bases, {}))

print(derive(A, B))  # expect: TypeError: Cannot create a consistent method resolution order (MRO) for bases A, B
print(derive(A, A))  # expect: TypeError: duplicate base class A
print(derive(int, str))  # expect: TypeError: multiple bases have instance lay-out conflict
print(derive(Slotted, Other))  # expect: TypeError: multiple bases have instance lay-out conflict
print(derive(OSError, SyntaxError))  # expect: TypeError: multiple bases have instance lay-out conflict
print(derive(KeyError, AttributeError))  # expect: None
print(derive(bool))  # expect: TypeError: type 'bool' is not an acceptable base type
print(derive(list[int]))  # expect: TypeError: type() doesn't support MRO entry resolution; use types.new_class()
