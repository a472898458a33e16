state = [12345]


def draw(limit):
    state[0] = (state[0] * 1103515245 + 12345) % 2147483648
    return state[0] // 256 % limit


def any_key(kind, spread):
    n = draw(spread)
    kind = draw(4) if kind == 4 else kind
    return [n * 8 - 40, "k%d" % n, (n % 7, n // 7), n << 40][kind]


def exercise_dict(kind, spread):
    d, digest = {}, 0
    for step in range(500):
        action = draw(40)
        if action < 22:
            d[any_key(kind, spread)] = step
        elif action < 31:
            d.pop(any_key(kind, spread), None)
        elif action < 34 and d:
            digest = hash((digest, d.popitem()))
        elif action == 34:
            d = d.copy()
        elif action == 35:
            d.update(dict((any_key(kind, spread), 0) for _ in range(draw(12))))
        elif action == 36:
            d = [dict, dict.fromkeys, lambda d: dict.fromkeys(set(d), 1)][draw(3)](d) if draw(3) == 0 else d
            d = dict.fromkeys(d, 2) if None in d.values() else d
        elif action == 37 and draw(8) == 0:
            d.clear()
        else:
            digest = hash((digest, tuple(d.items())))
    return digest % 1000


def exercise_set(kind, spread):
    s, digest = set(), 0
    for step in range(400):
        action = draw(40)
        if action < 18:
            s.add(any_key(kind, spread))
        elif action < 25:
            s.discard(any_key(kind, spread))
        elif action < 28 and s:
            digest = hash((digest, s.pop()))
        else:
            other = [set, list, dict.fromkeys, frozenset][draw(4)]([any_key(kind, spread) for _ in range(draw(20))])
            name = ["union", "intersection", "difference", "symmetric_difference"][draw(4)]
            digest = hash((digest, tuple(getattr(s, name)(other)), tuple(s.copy()), frozenset(s)))
            if draw(2):
                getattr(s, "update" if name == "union" else name + "_update")(other)
        digest = hash((digest, tuple(s)))
    return digest % 1000


for exercise in exercise_dict, exercise_set:
    print [exercise(kind, spread) for kind in range(5) for spread in (6, 40, 400)]
# expect: [210, 460, 813, 860, 39, 642, 622, 772, 472, 954, 451, 694, 477, 32, 219]
# expect: [9, 441, 603, 465, 740, 414, 140, 430, 41, 323, 35, 210, 587, 942, 294]
big = dict.fromkeys(str(n) for n in xrange(120000))
print hash(tuple(big)), hash(tuple(set(big)))  # expect: 3799463601083541657 5388133217578817571
