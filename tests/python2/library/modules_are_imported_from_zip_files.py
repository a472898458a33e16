import os
import pkgutil
import shutil
import sys
import tempfile
import zipfile
import zipimport

folder = tempfile.mkdtemp()
path = os.path.join(folder, "code.zip")
with zipfile.ZipFile(path, "w") as archive:
    archive.writestr("shapes/__init__.py", "")
    archive.writestr("shapes/square.py", "sides = 9 / 2")
    archive.writestr("shapes/notes.txt", "four")
sys.path.insert(0, path)
from shapes import square

print square.sides, os.path.relpath(square.__file__, folder), pkgutil.get_data("shapes", "notes.txt")
# expect: 4 code.zip/shapes/square.py four
print [name for _, name, _ in pkgutil.iter_modules([path])]  # expect: ['shapes']
try:
    zipimport.zipimporter(folder)
except ImportError as error:
    print type(error).__name__, error
# expect: ZipImportError not a Zip file
shutil.rmtree(folder)
