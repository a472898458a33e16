def attempt(action):
    try:
        return action()
    except Exception as error:
        return "%s: %s" % (type(error).__name__, error)


import sys

class Old:
    def __init__(self, *parts): self.parts = parts
class Older(Old): pass

try:
    raise Older, (1, 2)
except Exception:
    pass
except Old, error:
    print error.parts, sys.exc_info()[0], sys.exc_info()[1] is error, dir(error)
# expect: (1, 2) __main__.Older True ['__doc__', '__init__', '__module__', 'parts']

def catcher():
    try:
        yield 1
    except Old as error:
        yield error.parts
generator = catcher()
generator.next()
print generator.throw(Older, 3)  # expect: (3,)
generator = catcher()
generator.next()
print generator.throw(Older(4))  # expect: (4,)
print attempt(lambda: catcher().throw(1))  # expect: TypeError: exceptions must be classes, or instances, not int
print attempt(lambda: Exception.__init__(Old()))
# expect: TypeError: descriptor '__init__' requires a 'exceptions.Exception' object but received a 'instance'

class Both(Old, ValueError): pass
try:
    raise Both(5)
except Old, error:
    print error.parts, error.args
# expect: (5,) ()
