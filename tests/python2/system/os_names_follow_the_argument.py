import errno
import os
import stat

os.makedirs("top/inner")
open("top/inner/caf\xc3\xa9", "w").write("12345")
print os.listdir("top/inner"), os.listdir(u"top"), type(os.getcwd()), type(os.getcwdu())
# expect: ['caf\xc3\xa9'] [u'inner'] <type 'str'> <type 'unicode'>
print list(os.walk("top"))  # expect: [('top', ['inner'], []), ('top/inner', [], ['caf\xc3\xa9'])]
print os.path.getsize("top/inner/caf\xc3\xa9"), stat.S_ISDIR(os.stat("top").st_mode), type(os.stat("top"))
# expect: 5 True <type 'posix.stat_result'>
descriptor = os.open("raw", os.O_RDWR | os.O_CREAT)
print os.write(descriptor, "abc"), os.lseek(descriptor, 1, 0), os.read(descriptor, 1), os.fdopen(descriptor).read()
# expect: 3 1 b c
os.environ["AMPHIS_TEST"] = "set"
print repr(os.path.expandvars("$AMPHIS_TEST/x")), repr(os.path.expandvars(u"$AMPHIS_TEST"))  # expect: 'set/x' u'set'
for action in lambda: os.remove("missing"), lambda: os.rename("missing", "x"), lambda: os.mkdir("top"):
    try:
        action()
    except OSError as error:
        print repr(error), error, errno.errorcode[error.errno]
# expect: OSError(2, 'No such file or directory') [Errno 2] No such file or directory: 'missing' ENOENT
# expect: OSError(2, 'No such file or directory') [Errno 2] No such file or directory ENOENT
# expect: OSError(17, 'File exists') [Errno 17] File exists: 'top' EEXIST
