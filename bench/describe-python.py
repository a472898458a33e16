"""Prints this Python's version, and the files of its own that it needed in order to start, one to a line."""
import sys

files = [getattr(module, "__file__", None) for name, module in sys.modules.items() if name != "__main__"]

import os

# The interpreter itself may be in a shared library, which only Linux names.
if os.path.exists("/proc/self/maps"):
    with open("/proc/self/maps") as maps:
        files += [line.split()[-1] for line in maps if "/libpython" in line or "/libpypy" in line]

print(".".join(map(str, sys.implementation.version[:3])))
for path in {os.path.realpath(path) for path in [sys.executable] + files if path and os.path.isfile(path)}:
    print(path)
