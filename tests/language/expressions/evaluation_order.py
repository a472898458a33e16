log = []

class Noted:
    def __init__(self, name, truth=True):
        self.name, self.truth = name, truth
    def __bool__(self):
        log.append(self.name)
        return self.truth
    def __lt__(self, other):
        return Noted(f"{self.name}<{other.name}", self.truth)
    def __repr__(self):
        return self.name

def report(value):
    print(value, log)
    log.clear()

yes, no = Noted("yes"), Noted("no", False)
report(no and yes or yes)  # expect: yes ['no', 'no']
report((yes or no) and no)  # expect: no ['yes', 'yes']
report(1 if no and yes or yes else 2)  # expect: 1 ['no', 'yes']
report(yes < no < yes < no)  # expect: no<yes ['yes<no', 'no<yes']
report(not yes < yes < no)  # expect: False ['yes<yes', 'yes<no']

def note(value):
    log.append(value)
    return value

table = {}
table[note(1)], table[note(2)] = note(3), note(4)
report({note("k"): note("v"), **{note("a"): note("b")}})
# expect: {'k': 'v', 'a': 'b'} [3, 4, 1, 2, 'k', 'v', 'a', 'b']

def swaps():
    a, b = 1, 2
    a, b = b, a + b
    x = 1
    total = x + (x := 10) + x
    i, row = 0, [0, 0]
    i, row[i] = 1, 5
    return a, b, total, row

report(swaps())  # expect: (2, 3, 21, [0, 5]) []
first, *middle, last = range(5)
print(first, middle, last, [*"ab", *(1,)], {3, 1000, 8, 16, -1}, [n for n in {40, 8, 16, 0, 32}])
# expect: 0 [1, 2, 3] 4 ['a', 'b', 1] {16, 3, 1000, 8, -1} [32, 0, 40, 8, 16]
