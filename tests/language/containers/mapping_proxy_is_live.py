def attempt(action):
    try:
        return action()
    except Exception as error:
        return f"{type(error).__name__}: {error}"


class Point:
    pass


names = vars(Point).keys()
Point.x = 1
print("x" in names, vars(Point)["x"])  # expect: True 1
del Point.x
print("x" in names)  # expect: False
proxy = type(vars(Point))({1: 2})
print(repr(proxy), proxy | {3: 4}, proxy == {1: 2})  # expect: mappingproxy({1: 2}) {1: 2, 3: 4} True
print(attempt(lambda: proxy.__ior__({})))  # expect: TypeError: '|=' is not supported by mappingproxy; use '|' instead
