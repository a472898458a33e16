"""Telling one kind of object from another."""
from types import BuiltinFunctionType, FunctionType, MethodType

from _help import dialect


def is_class(thing):
    return isinstance(thing, dialect.CLASS_TYPES)


def is_data_descriptor(thing):
    return not is_class(thing) and (hasattr(type(thing), "__set__") or hasattr(type(thing), "__delete__"))


def is_method_descriptor(thing):
    if is_class(thing) or isinstance(thing, (FunctionType, MethodType)) or dialect.is_partial(thing):
        return False
    return hasattr(type(thing), "__get__") and not is_data_descriptor(thing)


def is_routine(thing):
    return isinstance(thing, dialect.ROUTINE_TYPES) or is_method_descriptor(thing)


def is_native_function(thing):
    return isinstance(thing, BuiltinFunctionType)


def ancestry(cls):
    """The method resolution order, which an old-style class does not keep."""
    if hasattr(cls, "__mro__"):
        return list(cls.__mro__)
    order = [cls]
    for base in cls.__bases__:
        order += [ancestor for ancestor in ancestry(base) if ancestor not in order]
    return order
