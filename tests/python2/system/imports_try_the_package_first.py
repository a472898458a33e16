import os
import sys


def write(path, text=""):
    with open(path, "w") as out:
        out.write(text)


os.mkdir("package")
os.mkdir("plain")
write("plain/module.py")
write("package/__init__.py", "__all__ = ['sibling']")
write("package/sibling.py", "place = 'inside'")
write("sibling.py", "place = 'outside'")
write("package/implicit.py", "import sibling, errno")
write("package/absolute.py", "from __future__ import absolute_import\nimport sibling\nfrom . import sibling as own")
write("package/far.py", "from .. import x")
sys.path.insert(0, "")

import package.implicit, package.absolute

print package.implicit.sibling.place, package.absolute.sibling.place, package.absolute.own.place
# expect: inside outside inside
print sys.modules["package.errno"], package.__path__, package.implicit.__package__  # expect: None ['package'] package
print sorted(vars(package.sibling))
# expect: ['__builtins__', '__doc__', '__file__', '__name__', '__package__', 'place']
for statement in [
    "import plain.module",
    "import package.missing.deeper",
    "from package import missing",
    "import package.far",
    "from . import x",
    "import builtins",
]:
    try:
        exec statement
    except Exception as error:
        print type(error).__name__, error
# expect: ImportError No module named plain.module
# expect: ImportError No module named missing.deeper
# expect: ImportError cannot import name missing
# expect: ValueError Attempted relative import beyond toplevel package
# expect: ValueError Attempted relative import in non-package
# expect: ImportError No module named builtins
write("counter.py", "count = globals().get('count', 0) + 1")
import counter

print reload(counter) is counter, counter.count  # expect: True 2
