import sys

print(sys.exc_info(), sys.exception())  # expect: (None, None, None) None
try:
    raise KeyError(1)
except KeyError as error:
    print(sys.exc_info() == (KeyError, error, error.__traceback__))
# expect: True


def inner():
    return sys._getframe().f_code.co_name, sys._getframe(1).f_code.co_name, sys._getframemodulename(1)


print(inner())  # expect: ('inner', '<module>', '__main__')
for status in (None, 3, "text", (), (1,), (1, 2)):
    try:
        sys.exit(status)
    except SystemExit as error:
        print(error.args, error.code)
# expect: () None
# expect: (3,) 3
# expect: ('text',) text
# expect: () None
# expect: (1,) 1
# expect: (1, 2) (1, 2)
sys.displayhook("shown")  # expect: 'shown'
print(_)  # expect: shown
