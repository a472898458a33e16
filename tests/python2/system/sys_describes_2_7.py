import __builtin__
import sys

print sys.version_info, sys.maxint, sys.maxsize, sys.long_info
# expect: sys.version_info(major=2, minor=7, micro=18, releaselevel='final', serial=0) 9223372036854775807 9223372036854775807 sys.long_info(bits_per_digit=30, sizeof_digit=4)
print sys.getdefaultencoding(), hasattr(sys, "setdefaultencoding"), hasattr(sys, "implementation")
# expect: ascii False False
print __builtin__, sys.stdout.name, type(sys.stdin)  # expect: <module '__builtin__' (built-in)> <stdout> <type 'file'>
try:
    1 / 0
except ZeroDivisionError:
    pass
print sys.exc_info()[:2]
# expect: (<type 'exceptions.ZeroDivisionError'>, ZeroDivisionError('integer division or modulo by zero',))
sys.exc_clear()
print sys.exc_info()  # expect: (None, None, None)
sys.displayhook("shown")  # expect: 'shown'
print _, exit  # expect: shown Use exit() or Ctrl-D (i.e. EOF) to exit
