import copy
from functools import cmp_to_key, partial, reduce, singledispatch, total_ordering


def failure(action):
    try:
        return action()
    except Exception as error:
        return f"{type(error).__name__}: {error}"


nested = partial(partial(max, 1, key=abs), -2)
print(nested, nested(0), nested(0, key=None), copy.copy(nested).args, partial(pow, 2)(3), nested.__dict__)
# expect: functools.partial(<built-in function max>, 1, -2, key=<built-in function abs>) -2 1 (1, -2) 8 {}
print(reduce(pow, [2, 3, 2]), reduce(max, [], None), sorted("bca", key=cmp_to_key(lambda a, b: ord(b) - ord(a))))
# expect: 64 None ['c', 'b', 'a']
describe = singledispatch(lambda value: "other")
describe.register(int, lambda value: "int")
print(describe(True), describe(""))  # expect: int other
print(failure(lambda: reduce(max, [])))  # expect: TypeError: reduce() of empty iterable with no initial value
print(failure(lambda: reduce(max, 1)))  # expect: TypeError: reduce() arg 2 must support iteration
print(failure(lambda: partial(1)))  # expect: TypeError: the first argument must be callable
print(failure(lambda: partial()))  # expect: TypeError: type 'partial' takes at least one argument
print(failure(lambda: setattr(nested, "func", 1)))  # expect: AttributeError: readonly attribute
print(failure(lambda: cmp_to_key(max)(1) < 1))  # expect: TypeError: other argument must be K instance
