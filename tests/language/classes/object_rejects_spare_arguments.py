def failure(action):
    try:
        action()
    except Exception as error:
        return f"{type(error).__name__}: {error}"


class Plain: pass
class Init:
    def __init__(self, x):
        super().__init__(x)
class New:
    def __new__(cls, x):
        return super().__new__(cls, x)

print(failure(lambda: Plain(1)))  # expect: TypeError: Plain() takes no arguments
print(failure(lambda: Init(1)))
# expect: TypeError: object.__init__() takes exactly one argument (the instance to initialize)
print(failure(lambda: New(1)))
# expect: TypeError: object.__new__() takes exactly one argument (the type to instantiate)
print(failure(lambda: object.__new__(dict)))  # expect: TypeError: object.__new__(dict) is not safe, use dict.__new__()
