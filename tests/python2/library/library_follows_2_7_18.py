import base64
import fileinput
import gettext
import mimetypes
import pprint
import rfc822
import shlex
import StringIO
import sys
from decimal import Decimal
from fractions import Fraction

print shlex.split("caf\xe9 \xd7 x"), len(shlex.shlex("", posix=True).wordchars)  # expect: ['caf\xe9', '\xd7', 'x'] 125
print repr(Fraction(Decimal("1.25"))), mimetypes.guess_type("a.json"), mimetypes.guess_type("a.svgz")
# expect: Fraction(5, 4) ('application/json', None) ('image/svg+xml', 'gzip')
print repr(base64.urlsafe_b64decode("-_8="))  # expect: '\xfb\xff'
print rfc822.Message(StringIO.StringIO(": odd\nTo: you\n\n"))["to"]  # expect: you

form = gettext.c2py("n%10==1 && n%100!=11 ? 0 : n != 0 ? 1 : 2")
print map(form, [0, 1, 2, 11, 21]), gettext.c2py("1 < 2 < 2")(0), gettext.c2py("n && 6/n")(0)
# expect: [2, 0, 1, 1, 0] 1 0
for text in ["os.chmod('x', 0)", "(n", "n +", "n ? 1"]:
    try:
        gettext.c2py(text)
    except ValueError as error:
        print error
# expect: invalid token in plural form: os
# expect: unbalanced parenthesis in plural form
# expect: unexpected end of plural form
# expect: unexpected end of plural form


class Slow(object):
    def readline(self):
        print "asked"
        return "line\n"


sys.stdin = Slow()
print repr(fileinput.FileInput("-").readline())
# expect: asked
# expect: 'line\n'
pprint.pprint(set(range(3)), width=1)
# expect: set([0,
# expect:      1,
# expect:      2])
