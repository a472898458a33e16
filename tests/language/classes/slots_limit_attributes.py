def failure(action):
    try:
        action()
    except Exception as error:
        return f"{type(error).__name__}: {error}"


class Point:
    __slots__ = ("y", "x", "__hidden")

point = Point()
point.x = 1
print([name for name in vars(Point) if not name.endswith("__")])  # expect: ['_Point__hidden', 'x', 'y']
print(Point.x, point.x)  # expect: <member 'x' of 'Point' objects> 1
print(failure(lambda: point.y))  # expect: AttributeError: 'Point' object has no attribute 'y'
print(failure(lambda: setattr(point, "z", 1)))
# expect: AttributeError: 'Point' object has no attribute 'z' and no __dict__ for setting new attributes
print(failure(lambda: type("X", (), {"__slots__": ("a",), "a": 1})))
# expect: ValueError: 'a' in __slots__ conflicts with class variable
print(failure(lambda: type("X", (int,), {"__slots__": ("a",)})))
# expect: TypeError: nonempty __slots__ not supported for subtype of 'int'
print(failure(lambda: type("X", (), {"__slots__": ("a b",)})))  # expect: TypeError: __slots__ must be identifiers

class Open(Point):
    __slots__ = ("__dict__",)

both = Open()
both.x, both.z = 1, 2
print(vars(both), both.x)  # expect: {'z': 2} 1
