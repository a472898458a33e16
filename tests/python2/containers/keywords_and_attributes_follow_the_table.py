def gather(**keywords):
    return keywords.keys()


class Record(object):
    def __init__(self, **fields):
        self.order = fields.keys()


class Plain(object):
    pass


def variables(a, i):
    q = y = 0
    return locals().keys()


named = {"a": 1, "i": 2, "q": 3, "y": 4}
print gather(a=1, i=2, q=3, y=4)  # expect: ['a', 'i', 'q', 'y']
print gather(y=1, q=2, i=3, a=4)  # expect: ['y', 'q', 'i', 'a']
print gather(**named)  # expect: ['a', 'i', 'q', 'y']
print gather(b=1, j=2, **named)  # expect: ['a', 'b', 'i', 'j', 'q', 'y']
print gather(*(), a=1, i=2, q=3)  # expect: ['q', 'i', 'a']
print dict(**named).keys()  # expect: ['a', 'i', 'q', 'y']
print dict(named, b=1, j=2).keys()  # expect: ['a', 'q', 'b', 'y', 'i', 'j']
print Record(a=1, i=2, q=3, y=4).order  # expect: ['y', 'q', 'i', 'a']
print Record(**named).order  # expect: ['a', 'i', 'q', 'y']
plain = Plain()
plain.y = plain.a = plain.q = plain.name = 0
print vars(plain)  # expect: {'y': 0, 'a': 0, 'q': 0, 'name': 0}
print variables(1, 2)  # expect: ['y', 'q', 'i', 'a']
