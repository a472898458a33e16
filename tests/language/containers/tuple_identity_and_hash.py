pair = tuple([1, 2])
print(pair[:] is pair, pair * 1 is pair, tuple(pair) is pair)  # expect: True True True
print(hash(pair), hash(()), hash((1.5, -1)))  # expect: -3550055125485641917 5740354900026072187 -9002791676578425913


class Pair(tuple):
    pass


print(type(Pair(pair)[:]).__name__, Pair(pair) == pair)  # expect: tuple True
