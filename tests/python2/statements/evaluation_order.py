seen = []


def note(value):
    seen.append(value)
    return value


def take(*args, **keywords):
    return args, keywords


{note("key"): note("value"), note(1): note(2)}
{note("k"): note("v") for _ in [0]}
print seen  # expect: ['value', 'key', 2, 1, 'v', 'k']
del seen[:]
print take(note(1), *note([2]), k=note(3), **note({})), seen  # expect: ((1, 2), {'k': 3}) [1, 3, [2], {}]
print {"one": 1, "two": 2, "three": 3, "four": 4, "five": 5, "six": 6}
# expect: {'six': 6, 'three': 3, 'two': 2, 'four': 4, 'five': 5, 'one': 1}
print {8, 0, 16, 24}, [n for n in {8, 0, 16, 24}]  # expect: set([8, 0, 16, 24]) [8, 0, 16, 24]
print {1, 1.0}, {1: "a", 1.0: "b"}  # expect: set([1]) {1: 'b'}
print take(**{u"text": 1}), dict(**{u"text": 1})  # expect: ((), {u'text': 1}) {u'text': 1}
