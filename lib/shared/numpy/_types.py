"""Questions about dtypes."""
from __future__ import absolute_import, division

from numbers import Number

import numpy as np
from _numpy import _can_cast


def can_cast(from_, to, casting="safe"):
    """Whether a rule allows a cast from a dtype, or from that of an array, to another."""
    if type(from_) in (int, float, complex):
        raise TypeError(
            "can_cast() does not support Python ints, floats, and complex because the result used to depend on the "
            "value.\nThis change was part of adopting NEP 50, we may explicitly allow them again in the future."
        )
    return _can_cast(from_.dtype if isinstance(from_, (np.ndarray, np.generic)) else from_, to, casting)


def _scalar_class(kind):
    return kind if isinstance(kind, type) and issubclass(kind, np.generic) else np.dtype(kind).type


def issubdtype(arg1, arg2):
    """Whether the first dtype is the second, or is one of that family."""
    return issubclass(_scalar_class(arg1), _scalar_class(arg2))


_KINDS = {
    "bool": "b",
    "signed integer": "i",
    "unsigned integer": "u",
    "integral": "iu",
    "real floating": "f",
    "complex floating": "c",
    "numeric": "iufc",
}


def isdtype(dtype, kind):
    """Whether a dtype is a given one, is of a named kind, or is any of a tuple of those."""
    if isinstance(kind, tuple):
        return any([isdtype(dtype, each) for each in kind])
    if not isinstance(kind, str):
        return np.dtype(dtype) == np.dtype(kind)
    if kind not in _KINDS:
        raise ValueError("kind argument is a string, but %r is not a known kind name." % kind)
    return np.dtype(dtype).kind in _KINDS[kind]


def isscalar(element):
    """Whether a value is a single number or text, and not an array or a container."""
    return isinstance(element, (np.generic, Number)) or type(element) in (str, bytes, type(u""), memoryview)


def iterable(y):
    """Whether a value can be iterated."""
    try:
        iter(y)
    except TypeError:
        return False
    return True


def common_type(*arrays):
    """The inexact scalar class that holds the items of all the arrays."""
    if any(a.dtype.kind not in "iufc" for a in arrays):
        raise TypeError("can't get common type for non-numeric array")
    return np.result_type("e", *[float if a.dtype.kind in "iu" else a for a in arrays]).type


def min_scalar_type(a):
    """The smallest dtype of its kind that holds a scalar. That of an array is its own."""
    a = np.asarray(a)
    if a.ndim > 0 or a.dtype.kind not in "iufc":
        return a.dtype
    value = a.item()
    if a.dtype.kind in "iu":
        return next(np.dtype(code) for code in "BHILbhil" if iinfo(code).min <= value <= iinfo(code).max)
    size = max(abs(value.real), abs(value.imag))
    limits = [("e", 65000), ("f", 3.4e38)] if a.dtype.kind == "f" else [("F", 3.4e38)]
    return next((np.dtype(code) for code, limit in limits if size < limit or not np.isfinite(size)), a.dtype)


def _dtype_of(kind):
    try:
        return np.dtype(kind)
    except TypeError:
        return np.dtype(type(kind))


def _parameters(dtype, lines):
    rule = "-" * 63 + "\n"
    return "Machine parameters for %s\n%s%s\n%s" % (dtype, rule, "\n".join(lines), rule)


class iinfo(object):
    """The range of an integer dtype."""

    def __init__(self, int_type):
        self.dtype = _dtype_of(int_type)
        self.kind, self.bits = self.dtype.kind, 8 * self.dtype.itemsize
        if self.kind not in "iu":
            raise ValueError("Invalid integer data type %r." % self.kind)
        self.min = int(-(2 ** (self.bits - 1))) if self.kind == "i" else 0
        self.max = int(self.min + 2**self.bits - 1)

    def __repr__(self):
        return "iinfo(min=%d, max=%d, dtype=%s)" % (self.min, self.max, self.dtype)

    def __str__(self):
        return _parameters(self.dtype, ["min = %d" % self.min, "max = %d" % self.max])


class finfo(object):
    """The range and precision of an inexact dtype."""

    def __init__(self, dtype):
        dtype = _dtype_of(dtype)
        if dtype.kind not in "fc":
            raise ValueError("data type %r not compatible with finfo" % dtype)
        self.dtype = np.dtype(dtype.char.lower())
        self.bits = 8 * self.dtype.itemsize
        self.nmant, self.precision = {16: (10, 3), 32: (23, 6), 64: (52, 15)}[self.bits]
        self.nexp = self.iexp = self.bits - 1 - self.nmant
        self.maxexp = 2 ** (self.nexp - 1)
        self.minexp, self.machep, self.negep = 2 - self.maxexp, -self.nmant, -self.nmant - 1
        scalar = self.dtype.type
        self.eps, self.epsneg = scalar(2.0**self.machep), scalar(2.0**self.negep)
        self.max = scalar((2 - 2.0**self.machep) * 2.0 ** (self.maxexp - 1))
        self.min = -self.max
        self.tiny = self.smallest_normal = scalar(2.0**self.minexp)
        self.smallest_subnormal = scalar(2.0 ** (self.minexp - self.nmant))
        self.resolution = scalar(10.0**-self.precision)

    def __repr__(self):
        return "finfo(resolution=%s, min=%s, max=%s, dtype=%s)" % (self.resolution, self.min, self.max, self.dtype)

    def __str__(self):
        lines = [
            "precision = %(precision)s   resolution = %(resolution)s",
            "machep = %(machep)s   eps =        %(eps)s",
            "negep =  %(negep)s   epsneg =     %(epsneg)s",
            "minexp = %(minexp)s   tiny =       %(tiny)s",
            "maxexp = %(maxexp)s   max =        %(max)s",
            "nexp =   %(nexp)s   min =        -max",
            "smallest_normal = %(smallest_normal)s   smallest_subnormal = %(smallest_subnormal)s",
        ]
        return _parameters(self.dtype, [line % vars(self) for line in lines])
