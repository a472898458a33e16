"""Finding objects by name, and the modules that there are."""
import os
import sys
from types import ModuleType

from _help import dialect

MISSING = object()
LIBRARY = os.path.dirname(os.path.dirname(__file__))


def locate(dotted):
    """Imports as much of a dotted name as is a module, and looks up the rest. Failing that, gives MISSING."""
    parts = [part for part in dotted.split(".") if part]
    found, taken = sys.modules[dialect.BUILTINS], 0
    while taken < len(parts) and _imports(".".join(parts[: taken + 1])):
        taken += 1
        found = sys.modules[".".join(parts[:taken])]
    for part in parts[taken:]:
        found = getattr(found, part, MISSING)
        if found is MISSING:
            break
    return found if parts else MISSING


def _imports(name):
    try:
        __import__(name)
    except ImportError as error:
        # A module that is there, but fails, has something to tell.
        if not dialect.is_absence_of(error, name):
            raise
        return False
    return True


def home_of(thing):
    """The module that defines something, if it says."""
    if isinstance(thing, ModuleType):
        return thing
    name = getattr(thing, "__module__", None)
    return sys.modules.get(name) if isinstance(name, str) else None


def is_standard(module):
    path = getattr(module, "__file__", None)
    return path.startswith(LIBRARY + "/") if isinstance(path, str) else module.__name__ in sys.builtin_module_names


def modules_in(folders):
    """Maps the name of each module in these folders to whether it is a package."""
    found = {}
    for folder in folders:
        for entry in _entries(folder):
            if entry.endswith(".py") and entry != "__init__.py":
                found.setdefault(entry[:-3], False)
            elif "." not in entry and os.path.isfile(os.path.join(folder, entry, "__init__.py")):
                found[entry] = True
    return found


def _entries(folder):
    try:
        return os.listdir(folder or ".")
    except OSError:
        return []


def module_names():
    return [name for name in set(modules_in(sys.path)).union(sys.builtin_module_names) if not name.startswith("_")]
