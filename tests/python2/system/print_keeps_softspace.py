import sys
from StringIO import StringIO


def printed(action):
    out = StringIO()
    action(out)
    return out.getvalue(), out.softspace


def commas(out):
    print >> out, 1, "a\n", 2, "b\t", 3, "c ", "", 4,


def unicode_items(out):
    print >> out, u"a\u2028", u"b", "c"


print printed(commas)  # expect: ('1 a\n2 b\t3 c   4', 1)
print printed(unicode_items)  # expect: (u'a\u2028b c\n', 0)


class Recorder(object):
    __slots__ = ["pieces"]

    def write(self, piece):
        self.pieces.append(piece)


recorder = Recorder()
recorder.pieces = []
print >> recorder, 1, u"b", 2.5
print recorder.pieces  # expect: ['1', u'b', '2.5', '\n']
print >> None, "to stdout"  # expect: to stdout
real, sys.stdout = sys.stdout, None
try:
    print 1
except AttributeError as error:
    print >> real, error
# expect: 'NoneType' object has no attribute 'write'
del sys.stdout
try:
    print 1
except RuntimeError as error:
    print >> real, error
# expect: lost sys.stdout
sys.stdout = real
