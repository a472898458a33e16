def failure(action, *args, **kwargs):
    try:
        return action(*args, **kwargs)
    except Exception as error:
        return f"{type(error).__name__}: {error}"


import errno, os
os.makedirs("top/inner")
open("top/inner/a.txt", "w").write("abc")
os.rename("top/inner/a.txt", "top/b.txt")
print(list(os.walk("top")), os.listdir(b"top/inner"), os.stat("top/b.txt").st_size)
# expect: [('top', ['inner'], ['b.txt']), ('top/inner', [], [])] [] 3
print(sorted((entry.path, entry.is_dir()) for entry in os.scandir("top")))
# expect: [('top/b.txt', False), ('top/inner', True)]
os.chdir("top")
print(os.path.basename(os.getcwd()), os.path.isfile("b.txt"), os.path.exists("c"), os.path.relpath(os.path.abspath("../x")))
# expect: top True False ../x
print(failure(os.mkdir, "inner"))  # expect: FileExistsError: [Errno 17] File exists: 'inner'
print(failure(os.rename, "c", "d"))  # expect: FileNotFoundError: [Errno 2] No such file or directory: 'c' -> 'd'
print(failure(os.listdir, "b.txt"))  # expect: NotADirectoryError: [Errno 20] Not a directory: 'b.txt'
print(failure(os.rmdir, "../top"))  # expect: OSError: [Errno 39] Directory not empty: '../top'
print(failure(os.stat, None))
# expect: TypeError: stat: path should be string, bytes, os.PathLike or integer, not NoneType
print(failure(os.remove, "a\0"))  # expect: ValueError: remove: embedded null character in path
print(errno.errorcode[errno.ENOENT], errno.EWOULDBLOCK, os.strerror(errno.EEXIST))  # expect: ENOENT 11 File exists
