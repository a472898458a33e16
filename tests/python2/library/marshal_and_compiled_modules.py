import marshal
import os
import py_compile
import shutil
import sys
import tempfile

for value in [1.5, 2 ** 40, 5L, u"\xe9", [None, {1: 2j}], frozenset([True])]:
    print repr(marshal.dumps(value)), repr(marshal.loads(marshal.dumps(value)))
# expect: 'g\x00\x00\x00\x00\x00\x00\xf8?' 1.5
# expect: 'I\x00\x00\x00\x00\x00\x01\x00\x00' 1099511627776
# expect: 'l\x01\x00\x00\x00\x05\x00' 5L
# expect: 'u\x02\x00\x00\x00\xc3\xa9' u'\xe9'
# expect: '[\x02\x00\x00\x00N{i\x01\x00\x00\x00y\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00@0' [None, {1: 2j}]
# expect: '>\x01\x00\x00\x00T' frozenset([True])
print marshal.loads("(\x02\x00\x00\x00t\x01\x00\x00\x00aR\x00\x00\x00\x00")  # expect: ('a', 'a')
for data in ["", "l\x01\x00\x00\x00\x00\x00", "[\x01\x00\x00\x00" * 3000, "[\x01\x00\x00\x000", "?"]:
    try:
        marshal.loads(data)
    except Exception as error:
        print type(error).__name__, error
# expect: EOFError EOF read where object expected
# expect: ValueError bad marshal data (unnormalized long data)
# expect: ValueError recursion limit exceeded
# expect: TypeError NULL object in marshal data for list
# expect: ValueError bad marshal data (unknown type code)
print repr(eval(marshal.loads(marshal.dumps(compile(u"u'\xe9'", "<text>", "eval")))))  # expect: u'\xe9'

folder = tempfile.mkdtemp()
source = os.path.join(folder, "only_compiled.py")
with open(source, "w") as stream:
    stream.write("answer = 7 / 2\n")
py_compile.compile(source)
os.remove(source)
sys.path.insert(0, folder)
import only_compiled

print only_compiled.answer, os.path.basename(only_compiled.__file__)  # expect: 3 only_compiled.pyc
shutil.rmtree(folder)
