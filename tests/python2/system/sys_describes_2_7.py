import __builtin__
import sys

print sys.version_info, sys.maxint, sys.maxsize, sys.long_info
print sys.getdefaultencoding(), hasattr(sys, "setdefaultencoding"), hasattr(sys, "implementation")
print __builtins__ is __builtin__, __builtin__, sys.stdout.name, type(sys.stdin)
try:
    1 / 0
except ZeroDivisionError:
    pass
print sys.exc_info()[:2]
sys.exc_clear()
print sys.exc_info()
sys.displayhook("shown")
print _, exit
reload(sys)
sys.setdefaultencoding("utf-8")
print repr(str(u"\xe9")), repr("\xc3\xa9" + u"")
