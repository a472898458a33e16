"""Loading a module's functions on first use, and explaining the names that it lacks."""
from __future__ import absolute_import

import sys

from _numpy import _note_absent

_Module = type(sys)


def _load(name):
    __import__(name)
    return sys.modules[name]


def pairs(text):
    """A dict from words such as `key=value`."""
    return dict([word.split("=") for word in text.split()])


def _removal(name, successor):
    if successor != name:
        return "`np.%s` was removed in the NumPy 2.0 release. Use `%s` instead." % (name, successor)
    return "module 'numpy' has no attribute %r.\n`np.%s` was a deprecated alias for the builtin `%s`." % ((name,) * 3)


class _HookedModule(_Module):
    """Stands in for a module in 2.7, which ignores a module's own `__getattr__`."""

    def __getattr__(self, name):
        value = self.__dict__["__getattr__"](name)
        setattr(self, name, value)
        return value


def complete(namespace, absent, homes=None, packages="", removed=()):
    """Ends a module. `homes` gives the names in each private module, and `absent` those that only NumPy has."""
    module = namespace["__name__"]
    home_of = dict((name, home) for home in homes or () for name in homes[home].split())
    absent = ["%s.%s" % (module, name) for name in absent.split()]
    _note_absent(absent)

    def __getattr__(name):
        path = "%s.%s" % (module, name)
        if name in home_of:
            value = namespace[name] = getattr(_load("numpy." + home_of[name]), name)
            if isinstance(value, (type, type(complete))):
                value.__module__ = module
            return value
        if name in packages.split():
            return _load(path)
        if name in removed:
            raise AttributeError(_removal(name, removed[name]))
        if path in absent:
            raise AttributeError("Amphis doesn't have %s" % path)
        raise AttributeError("module %r has no attribute %r" % (module, name))

    if "__all__" not in namespace:
        own = [name for name in namespace if name[0] != "_" and name != "absolute_import"]
        namespace["__all__"] = sorted(own + list(home_of) + packages.split())
    namespace["__getattr__"] = __getattr__
    namespace["__dir__"] = lambda: namespace["__all__"] + [name for name in namespace if name[:2] == "__"]
    if sys.version_info[0] == 2:
        sys.modules[module] = _HookedModule(module)
        sys.modules[module].__dict__.update(namespace)
