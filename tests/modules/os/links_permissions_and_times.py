import errno
import os
import shutil
from pathlib import Path


def failure(action, *args):
    try:
        action(*args)
    except OSError as error:
        return errno.errorcode[error.errno]


os.makedirs("top/inner")
note = Path("top/note.txt")
note.write_text("first")
note.chmod(0o640)
os.utime(note, (1_000_000_000, 1_500_000_000.25))
print(oct(note.stat().st_mode), note.stat().st_mtime, os.access(note, os.X_OK))  # expect: 0o100640 1500000000.25 False

os.symlink("../note.txt", "top/inner/soft")
os.link(note, "hard")
print(Path("top/inner/soft").read_text(), os.readlink("top/inner/soft"), note.stat().st_nlink, note.samefile("hard"))
# expect: first ../note.txt 2 True
print(Path("top/inner/soft").resolve() == note.resolve(), os.path.islink("top/inner/soft"), os.path.islink("hard"))
# expect: True True False

shutil.copytree("top", "copy", symlinks=True)
copied = os.stat("copy/note.txt")
print(oct(copied.st_mode), copied.st_mtime, copied.st_nlink, os.readlink("copy/inner/soft"))
# expect: 0o100640 1500000000.25 1 ../note.txt

note.unlink()
print(os.path.exists("top/inner/soft"), os.path.lexists("top/inner/soft"), Path("hard").read_text())
# expect: False True first
Path("top/inner/soft").write_text("second")
print(note.read_text(), os.stat("hard").st_nlink)  # expect: second 1

os.symlink("top", "shortcut")
os.symlink("loop", "loop")
print(sorted(os.listdir("shortcut/inner/..")), failure(os.rmdir, "shortcut"), failure(os.stat, "loop"))
# expect: ['inner', 'note.txt'] ENOTDIR ELOOP
print(failure(os.mkdir, "loop"), failure(os.readlink, "hard"), failure(os.link, "top", "again"))
# expect: EEXIST EINVAL EPERM
print(failure(open, "x" * 256, "w"), failure(open, "absent/", "w"), failure(os.rmdir, "top/inner/."))
# expect: ENAMETOOLONG EISDIR EINVAL
os.remove("shortcut")

os.chdir("top/inner")
os.rename("../../top", "../../moved")
print(Path.cwd().parts[-2:])  # expect: ('moved', 'inner')

with open(os.devnull, "w+") as sink:
    print(sink.write("gone"), sink.seek(0), repr(sink.read()), os.path.isfile(os.devnull))
# expect: 4 0 '' False
print(Path.home().is_absolute(), os.cpu_count() > 0, shutil.disk_usage(".").total > 0)  # expect: True True True
