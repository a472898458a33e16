import collections


def collect(**named):
    return named


def plain(a=1):
    pass


class Thing:
    def method(self, **named):
        return named


numbers = {1: "one"}
numbers.update(**{2: "two"})
print dict(numbers, **{3: "three"}), collections.defaultdict(int, **numbers), "{a}".format(**{"a": 1, 2: 3})
# expect: {1: 'one', 2: 'two', 3: 'three'} defaultdict(<type 'int'>, {1: 'one', 2: 'two'}) 1
print collect(**{u"\u03c0": 3}), collect(a=1, **{u"\xe9": 2}), Thing().method(**{u"\xe9": 2}), dict(**{u"\u03c0": 3})
# expect: {u'\u03c0': 3} {u'\xe9': 2, 'a': 1} {u'\xe9': 2} {u'\u03c0': 3}
for target, named in [(plain, {u"\u03c0r": 1}), (plain, {"\xe9": 1}), (collect, numbers), (Thing().method, numbers)]:
    try:
        target(**named)
    except TypeError as error:
        print repr(error)
# expect: TypeError("plain() got an unexpected keyword argument '?r'",)
# expect: TypeError("plain() got an unexpected keyword argument '\xe9'",)
# expect: TypeError('collect() keywords must be strings',)
# expect: TypeError('method() keywords must be strings',)
