import imp
import os
import shutil
import sys
import tempfile

folder = tempfile.mkdtemp()
print >>open(os.path.join(folder, "first.py"), "w"), "value = 1"
print >>open(os.path.join(folder, "second.py"), "w"), "value = 2"
sys.path.insert(0, folder)
print __import__("first").value  # expect: 1
opened, path, description = imp.find_module("second")
print description, imp.load_module("renamed", opened, path, description).value, "renamed" in sys.modules
# expect: ('.py', 'U', 1) 2 True
opened.close()
shutil.rmtree(folder)
