import os

open(b"caf\xe9", "w").close()
print(ascii([name for name in os.listdir() if name.startswith("caf")]), os.path.exists("caf\udce9"))
# expect: ['caf\udce9'] True
print([(entry.name, entry.is_file()) for entry in os.scandir(b".") if entry.name.startswith(b"caf")])
# expect: [(b'caf\xe9', True)]
try:
    os.stat("\ud800")
except UnicodeEncodeError as error:
    print(error.reason)
# expect: surrogates not allowed
