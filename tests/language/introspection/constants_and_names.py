import inspect
import textwrap
import types

LIMIT = 3


def grade(scores, *, curve=1):
    """The best scores."""
    if False:
        print("never")
    best = sorted(scores, reverse=True)[:LIMIT]
    return [score * 2 ** 3 for score in best if score in {1, 2}], lambda: (curve, 1.0)


class Account:
    rate = 0.5

    def deposit(self, amount=1):
        self.__balance += amount


def show(code):
    constants = [value.co_name if isinstance(value, types.CodeType) else value for value in code.co_consts]
    print(constants, code.co_names)


show(grade.__code__)
# expect: ['The best scores.', True, ('reverse',), None, frozenset({1, 2}), 8, '<lambda>'] ('print', 'sorted', 'LIMIT')
show(Account.deposit.__code__)  # expect: [None] ('_Account__balance',)
show(compile("import os.path as p\nx: int = 1\ndef f(a=2): pass", "<test>", "exec"))
# expect: [0, None, 1, 'x', 'f', (2,)] ('os.path', 'path', 'p', 'x', 'int', '__annotations__', 'f')
show(compile("class C[T: int]: 'doc'", "<test>", "exec").co_consts[0])  # expect: ['T', 'T', 'C', 'C'] ()
show(compile("class C: 'doc'", "<test>", "exec").co_consts[0])
# expect: ['C', 1, 'doc', (), None] ('__name__', '__module__', '__qualname__', '__firstlineno__', '__doc__', '__static_attributes__')
show(compile("type A = B", "<test>", "exec"))  # expect: ['A', None, 'A'] ('A',)
print(textwrap.fill.__code__.co_names)  # expect: ('TextWrapper', 'fill')
print(inspect.getclosurevars(grade).globals)  # expect: {'LIMIT': 3}


def outer():
    return lambda: "old"


constants = tuple((lambda: "new").__code__ if inspect.iscode(value) else value for value in outer.__code__.co_consts)
outer.__code__ = outer.__code__.replace(co_consts=constants, co_argcount=0)
print(outer()())  # expect: new
