def failure(action):
    try:
        action()
    except Exception as error:
        return f"{type(error).__name__}: {error}"


def add(a, b=1, *, c=0):
    return a + b + c
def multiply(a, b, *, c):
    return a * b * c

print(add(1), add.__defaults__, add.__kwdefaults__, add.__code__.co_varnames)  # expect: 2 (1,) {'c': 0} ('a', 'b', 'c')
add.__defaults__, add.__kwdefaults__ = (3, 4), {"c": 5}
print(add())  # expect: 12
add.__code__ = multiply.__code__
print(add(), add.__name__)  # expect: 60 add
print(type(add)(multiply.__code__, {}, "made", (2,))(3, c=2))  # expect: 12
print(failure(lambda: setattr(add, "__defaults__", [])))
# expect: TypeError: __defaults__ must be set to a tuple object
