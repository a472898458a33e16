with open("notes", "w") as out:
    out.write("one\n")
    out.writelines(["two\r\n", u"three\r", bytearray("four")])
print out.closed, out.name, out.mode, out.encoding, type(out)  # expect: True notes w None <type 'file'>
print list(open("notes"))  # expect: ['one\n', 'two\r\n', 'three\rfour']
universal = open("notes", "U")
print universal.readlines(), universal.newlines  # expect: ['one\n', 'two\n', 'three\n', 'four'] ('\r', '\n', '\r\n')
f = open("notes", "r+")
print repr(f.readline()), f.tell(), repr(f.read(2)), repr(f.readline(1))  # expect: 'one\n' 4 'tw' 'o'
f.seek(0)
f.write("ONE")
f.seek(-4, 2)
print f.read(), repr(f.read())  # expect: four ''
f.truncate(4)
f.close()
open("notes", "a").write("more")
print repr(open("notes").read())  # expect: 'ONE\nmore'
target = bytearray(3)
print open("notes", "rb").readinto(target), target  # expect: 3 ONE
f = open("notes")
print repr(f.next()), f.tell()  # expect: 'ONE\n' 8
try:
    f.read()
except ValueError as error:
    print error
# expect: Mixing iteration and read methods would lose data
f.seek(1)
print repr(f.read(2))  # expect: 'NE'


class Loud(file):
    def write(self, text):
        file.write(self, text.upper())


with Loud("loud", "w") as loud:
    loud.write("a")
    print >> loud, "b"
print repr(open("loud").read())  # expect: 'Ab\n'
