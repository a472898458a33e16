def spread(a, b=2, *rest, c=3, **more):
    return a, b, rest, c, more


def short(a, b=2, d=4):
    return a, b, d


class Record:
    def __init__(self, a, d=0):
        self.pair = a, d

    def __repr__(self):
        return f"Record{self.pair}"


def last(target):
    for turn in range(300):
        try:
            result = target(turn, d=1)
        except TypeError as error:
            result = error
    return result


print(last(spread), last(short), last(Record))  # expect: (299, 2, (), 3, {'d': 1}) (299, 2, 1) Record(299, 1)
spread.__kwdefaults__["c"] = "new"
short.__defaults__ = ("new", 0)
print(last(spread), last(short))  # expect: (299, 2, (), 'new', {'d': 1}) (299, 'new', 1)
short.__defaults__ = (0,)
print(last(short))  # expect: short() missing 1 required positional argument: 'b'
short.__code__ = (lambda d, a: None).__code__
print(last(short))  # expect: short() got multiple values for argument 'd'
Record.__init__ = lambda self, d, a=0: None
print(last(Record))  # expect: <lambda>() got multiple values for argument 'd'
