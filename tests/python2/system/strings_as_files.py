import cStringIO

out = cStringIO.StringIO()
print >> out, "a", u"b"
out.seek(6)
out.writelines(["c\n", "d"])
print repr(out.getvalue()), out.tell()  # expect: 'a b\n\x00\x00c\nd' 9
out.reset()
print list(out), type(out)  # expect: ['a b\n', '\x00\x00c\n', 'd'] <type 'cStringIO.StringO'>
source = cStringIO.StringIO("one\ntwo")
print repr(source.readline()), source.read(1), source.readlines(), hasattr(source, "write")
# expect: 'one\n' t ['wo'] False
source.close()
try:
    source.read()
except ValueError as error:
    print error
# expect: I/O operation on closed file
