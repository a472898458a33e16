import sys


def guarded(name):
    try:
        yield 1
        yield 2
    finally:
        print("closed", name)


for item in guarded("break"):
    break
else:
    print("not reached")
# expect: closed break
print("after")  # expect: after


def first():
    try:
        for outer in guarded("outer"):
            for inner in guarded(*["inner"]):
                return print("returning")
    finally:
        print("finally")


first()
# expect: returning
# expect: closed inner
# expect: closed outer
# expect: finally


def through_with():
    for item in guarded("last"):
        try:
            return item
        finally:
            print("cleaning")


print(through_with())
# expect: cleaning
# expect: closed last
# expect: 1

try:
    for item in guarded(name="raise"):
        1 / 0
except ZeroDivisionError as error:
    print("handled", error.__traceback__.tb_next)
# expect: closed raise
# expect: handled None

for item in guarded("continue"):
    try:
        raise ValueError
    except ValueError:
        continue
# expect: closed continue

for item in (x for x in guarded("source") for y in "ab"):
    break
# expect: closed source


class Table:
    def items(self):
        yield from guarded("method")


for item in Table().items():
    break
# expect: closed method
bound = Table().items
for item in bound():
    break
# expect: closed method


def relay():
    for item in guarded("relayed"):
        yield item


for item in relay():
    break
# expect: closed relayed

held = guarded("held")


def shared():
    return held


for item in shared():
    break
for item in iter(held):
    print(item)
    break
# expect: 2
print(list(held))
# expect: closed held
# expect: []


def failing():
    try:
        yield
    finally:
        raise KeyError("late")


sys.unraisablehook = lambda report: print(repr(report.exc_value), report.object.__name__)
for item in failing():
    break
# expect: KeyError('late') failing
