import cPickle
import cStringIO
import pickle


class Old:
    pass


class New(list):
    __slots__ = ["mark"]


print repr(cPickle.dumps([1, 2L, 0.1, "a", None]))  # expect: "(lp1\nI1\naL2L\naF0.10000000000000001\naS'a'\naNa."
print repr(cPickle.dumps({1: -2**70}, 2))  # expect: '\x80\x02}q\x01K\x01\x8a\t\x00\x00\x00\x00\x00\x00\x00\x00\xc0s.'

old, new = Old(), New(range(2500))
old.me, new.mark = old, (old, u"\u20ac\n")
for module in cPickle, pickle:
    copy = module.loads(cPickle.dumps(new, 2))
    print copy == new, copy.mark[0].me is copy.mark[0], repr(copy.mark[1])
# expect: True True u'\u20ac\n'
# expect: True True u'\u20ac\n'
print [cPickle.loads(pickle.dumps(({1.5}, 1j, True), protocol)) for protocol in 0, 1]
# expect: [(set([1.5]), 1j, True), (set([1.5]), 1j, True)]

output = cStringIO.StringIO()
pickler = cPickle.Pickler(output)
pickler.persistent_id = lambda value: "the old one" if value is old else None
pickler.dump([old])
unpickler = cPickle.Unpickler(cStringIO.StringIO(output.getvalue()))
unpickler.persistent_load = str.upper
print unpickler.load()  # expect: ['THE OLD ONE']

for broken in "", "x", "t.", "h\x05.", "S'a\n.":
    try:
        cPickle.loads(broken)
    except Exception as error:
        print repr(error)
# expect: EOFError()
# expect: UnpicklingError("invalid load key, 'x'.",)
# expect: UnpicklingError('could not find MARK',)
# expect: BadPickleGet(5,)
# expect: ValueError('insecure string pickle',)
