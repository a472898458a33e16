class Manager:
    def __init__(self, name, swallow=False):
        self.name, self.swallow = name, swallow
    def __enter__(self):
        print("enter", self.name)
        return self.name
    def __exit__(self, kind, error, traceback):
        print("exit", self.name, kind, repr(error), traceback is not None)
        return self.swallow

def returns():
    with Manager("a") as a, Manager("b") as b:
        return a + b

print(returns())
# expect: enter a
# expect: enter b
# expect: exit b None None False
# expect: exit a None None False
# expect: ab
with Manager("outer", True), Manager("inner"):
    raise KeyError("k")
# expect: enter outer
# expect: enter inner
# expect: exit inner <class 'KeyError'> KeyError('k') True
# expect: exit outer <class 'KeyError'> KeyError('k') True

class OnlyEnter:
    def __enter__(self):
        print("never")

for manager in (1, OnlyEnter()):
    try:
        with manager:
            pass
    except TypeError as error:
        print(error)
# expect: 'int' object does not support the context manager protocol
# expect: 'OnlyEnter' object does not support the context manager protocol (missed __exit__ method)

class Raises(Manager):
    def __exit__(self, *info):
        raise IndexError

try:
    with Raises("r"):
        raise KeyError
except IndexError as error:
    print(repr(error.__context__))
# expect: enter r
# expect: KeyError()
