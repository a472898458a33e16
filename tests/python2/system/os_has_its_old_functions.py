import mmap
import os

stream = os.tmpfile()
stream.write("one\ntwo\n")
stream.flush()
view = mmap.mmap(stream.fileno(), 0)
view[:3] = "ONE"
print stream.name, stream.tell(), repr(view.readline()), view.find("w"), repr(view[::-2])
# expect: <tmpfile> 8 'ONE\n' 5 '\nw\nN'
stream.seek(0)
print repr(stream.read())  # expect: 'ONE\ntwo\n'

os.stat_float_times(False)
print os.stat_float_times(), type(os.fstat(stream.fileno()).st_mtime), os.WEXITSTATUS(256)
# expect: False <type 'int'> 1
try:
    os.dup(99)
except OSError as error:
    print error
# expect: [Errno 9] Bad file descriptor
