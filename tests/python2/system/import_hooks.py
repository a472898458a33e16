import sys
import types


class Finder(object):
    def find_module(self, name, path=None):
        return self if name == "made_up" else None

    def load_module(self, name):
        return sys.modules.setdefault(name, types.ModuleType(name, "made by a hook"))


sys.meta_path.append(Finder())
import made_up

print made_up.__doc__  # expect: made by a hook
