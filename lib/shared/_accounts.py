"""What `pwd` and `grp` share: the files in /etc that list users and groups."""

from collections import namedtuple
from operator import index
from posix import uname

IN_MEMORY = {"/etc/passwd": "root:x:0:0:root:/home:", "/etc/group": "root:x:0:"}

_IS_PYTHON_2 = str is bytes


def record_class(module, name, fields):
    def make(cls, values):
        return tuple.__new__(cls, values)

    def describe(record):
        return "%s.%s" % (module, tuple_class.__repr__(record))

    tuple_class = namedtuple(name, fields)
    members = {"__slots__": (), "__module__": module, "__new__": make, "__repr__": describe}
    return type(name, (tuple_class,), dict(members, __getnewargs__=lambda record: (tuple(record),)))


def rows(path, width):
    """There are none on a machine that lacks the file. The in-memory host has only root, whose home is /home."""
    if uname()[0] == "Amphis":
        return [IN_MEMORY[path].split(":")]
    try:
        with open(path, **({} if _IS_PYTHON_2 else {"errors": "surrogateescape"})) as file:
            split = [line.rstrip("\n").split(":") for line in file]
    except EnvironmentError:
        return []
    return [row for row in split if len(row) == width and row[2].isdigit()]


def with_name(caller, records, name):
    kind = type(name).__name__
    if not isinstance(name, (str, type(u""))):
        raise TypeError("%s() argument %s, not %s" % (caller, "1 must be string" if _IS_PYTHON_2 else "must be str", kind))
    if "\0" in name and _IS_PYTHON_2:
        raise TypeError("%s() argument 1 must be string without null bytes, not %s" % (caller, kind))
    if "\0" in name:
        raise ValueError("embedded null byte")
    return _first(records, 0, name, "%s(): name not found: %s" % (caller, name if _IS_PYTHON_2 else repr(name)))


def with_number(caller, records, number):
    noun = caller[-3:]
    if not hasattr(number, "__index__"):
        raise TypeError("%s should be integer, not %s" % (noun, type(number).__name__))
    return _first(records, 2, index(number), "%s(): %s not found: %d" % (caller, noun, index(number)))


def _first(records, position, wanted, complaint):
    for record in records:
        if record[position] == wanted:
            return record
    raise KeyError(complaint)
