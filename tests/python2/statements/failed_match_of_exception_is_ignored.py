import StringIO
import sys


class Refusing(type):
    def __subclasscheck__(cls, other):
        raise ValueError("no")


class Odd(Exception):
    __metaclass__ = Refusing


sys.stderr = StringIO.StringIO()
try:
    raise KeyError
except Odd:
    print "matched"
except KeyError:
    print sys.stderr.getvalue().strip()
# expect: Exception ValueError: ValueError('no',) in <type 'exceptions.KeyError'> ignored
