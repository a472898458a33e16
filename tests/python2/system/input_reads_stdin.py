import sys
from StringIO import StringIO

sys.stdin = StringIO("a line\n  6 * seven\nlast")


def ask(seven):
    return input()


print repr(raw_input("> "))  # expect: > 'a line'
print ask(7)  # expect: 42
print repr(raw_input())  # expect: 'last'
try:
    raw_input()
except EOFError as error:
    print error
# expect: EOF when reading a line
