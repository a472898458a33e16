import sys

import json


class Finder:
    def find_spec(self, name, path, target=None):
        from importlib.machinery import ModuleSpec

        return ModuleSpec(name, self) if name == "made_up" else None

    def create_module(self, spec):
        return None

    def exec_module(self, module):
        module.runs = getattr(module, "runs", 0) + 1


sys.meta_path.append(Finder())
import made_up
import importlib.machinery
import importlib.util

print(importlib.reload(made_up).runs)  # expect: 2
print(type(json.__spec__) is importlib.machinery.ModuleSpec, isinstance(json.__loader__, importlib.machinery.SourceFileLoader))
# expect: True True
print(importlib.machinery.PathFinder in sys.meta_path, sys.__spec__.loader is importlib.machinery.BuiltinImporter)
# expect: True True
print(importlib.util.find_spec("no_such_module"), importlib.import_module(".abc", "collections").__name__)
# expect: None collections.abc
try:
    import no_such_module
except ImportError as error:
    print(error, error.__traceback__.tb_next)
# expect: No module named 'no_such_module' None
