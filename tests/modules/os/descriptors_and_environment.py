def failure(action, *args, **kwargs):
    try:
        return action(*args, **kwargs)
    except Exception as error:
        return f"{type(error).__name__}: {error}"


import os
descriptor = os.open("a", os.O_RDWR | os.O_CREAT)
print(os.write(descriptor, b"hello"), os.lseek(descriptor, 1, os.SEEK_SET), os.read(descriptor, 2), os.isatty(descriptor))
# expect: 5 1 b'el' False
with os.fdopen(descriptor) as file:
    print(file.read(), os.fstat(file.fileno()).st_size)
# expect: lo 5
print(failure(os.close, descriptor))  # expect: OSError: [Errno 9] Bad file descriptor
os.environ["COLOUR"] = "é"
print(os.getenv("COLOUR"), os.environb[b"COLOUR"], os.environ.pop("COLOUR"), len(os.urandom(5)))
# expect: é b'\xc3\xa9' é 5
print(failure(os.environ.__setitem__, "A=B", ""))  # expect: ValueError: illegal environment variable name
