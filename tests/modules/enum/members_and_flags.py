def failure(action):
    try:
        action()
    except Exception as error:
        return f"{type(error).__name__}: {error}"


import enum

class Colour(enum.Enum):
    RED = 1
    GREEN = enum.auto()
class Access(enum.IntFlag):
    READ = 1
    WRITE = 2

print(list(Colour), Colour(2), Colour["RED"].value)  # expect: [<Colour.RED: 1>, <Colour.GREEN: 2>] Colour.GREEN 1
print(repr(Access.READ | Access.WRITE), Access.WRITE + 1)  # expect: <Access.READ|WRITE: 3> 3
print(failure(lambda: Colour(7)))  # expect: ValueError: 7 is not a valid Colour
