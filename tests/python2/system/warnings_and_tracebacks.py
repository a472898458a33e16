import sys
import traceback
import warnings

with warnings.catch_warnings(record=True) as seen:
    for _ in range(2):
        warnings.warn("once for each line")
    warnings.warn("hidden", DeprecationWarning)
print [(str(entry.message), entry.category) for entry in seen]
# expect: [('once for each line', <type 'exceptions.UserWarning'>)]
warnings.simplefilter("error")
try:
    warnings.warn("raised", FutureWarning)
except FutureWarning as error:
    print repr(error)
# expect: FutureWarning('raised',)


def fail():
    {}["key"]


try:
    fail()
except KeyError:
    print [entry[2] for entry in traceback.extract_tb(sys.exc_info()[2])]
    print traceback.format_exc().splitlines()[-1]
# expect: ['<module>', 'fail']
# expect: KeyError: 'key'
try:
    compile("x = (1 2)\n", "name", "exec")
except SyntaxError as error:
    print traceback.format_exception_only(SyntaxError, error)
# expect: ['  File "name", line 1\n', '    x = (1 2)\n', '           ^\n', 'SyntaxError: invalid syntax\n']
