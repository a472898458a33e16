def note(value):
    print("evaluated", value)
    return value

def decorator(label):
    note(label)
    return lambda target: (note("apply " + label), target)[1]

@decorator("outer")
@decorator("inner")
def f(p: note("p"), /, a: note("a") = note(1), *b: note("b"), c: note("c") = note(2)) -> note("return"):
    """First line.

        Indented.
    Back.
    """
# expect: evaluated outer
# expect: evaluated inner
# expect: evaluated 1
# expect: evaluated 2
# expect: evaluated a
# expect: evaluated p
# expect: evaluated b
# expect: evaluated c
# expect: evaluated return
# expect: evaluated apply inner
# expect: evaluated apply outer

print(f.__annotations__, f.__defaults__, f.__kwdefaults__, repr(f.__doc__))
# expect: {'a': 'a', 'p': 'p', 'b': 'b', 'c': 'c', 'return': 'return'} (1,) {'c': 2} 'First line.\n\n    Indented.\nBack.\n'

def generic[T: int, *Ts, **P](x: T = 3) -> T:
    return x, T

class Box[T = str]:
    item: T

type Pair[K] = tuple[K, Later]
Later = int
print(generic(), generic.__type_params__, generic.__type_params__[0].__bound__)
# expect: (3, T) (T, Ts, P) <class 'int'>
print(Box.__type_params__[0].__default__, Box.__annotations__, Box[int], Pair.__value__)
# expect: <class 'str'> {'item': T} __main__.Box[int] tuple[K, int]
