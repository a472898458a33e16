"""The methods of `ndarray` that are not simply a function of the same name."""
from __future__ import absolute_import, division

import numpy as np
from numpy._arguments import along, deliver, to_axis, unsupported


def choose(a, *choices, **options):
    return np.choose(a, choices[0] if len(choices) == 1 else choices, **options)


def clip(a, min=None, max=None, out=None, **options):
    return np.clip(a, min, max, out, **options)


def compress(a, condition, axis=None, out=None):
    return np.compress(condition, a, axis, out)


def conjugate(a):
    if a.dtype.kind == "U":
        raise TypeError("cannot conjugate non-numeric dtype")
    return np.conjugate(a) if a.dtype.kind in "cO" else a


def partition(a, kth, axis=-1, kind="introselect", order=None):
    a[...] = np.partition(a, kth, axis, kind, order)


def put(a, indices, values, mode="raise"):
    np.put(a, indices, values, mode)


def reduceat(ufunc, array, indices, axis=0, dtype=None, out=None):
    array = np.asarray(array)
    axis, starts = to_axis(axis, array.ndim), np.asarray(indices, int).tolist()
    length = array.shape[axis]
    for start in starts:
        if not 0 <= start < length:
            raise IndexError("index %d out-of-bounds in %s.reduceat [0, %d)" % (start, ufunc.__name__, length))
    if not starts:
        return deliver(ufunc.accumulate(array[along(axis, slice(0))], axis, dtype), out)
    runs = [slice(start, max(stop, start + 1)) for start, stop in zip(starts, starts[1:] + [length])]
    parts = [ufunc.reduce(array[along(axis, run)], axis, dtype, keepdims=True) for run in runs]
    return deliver(np.concatenate(parts, axis), out)


_C_NAMES = dict(
    zip("bBhHiIlLefdFD", "byte ubyte short ushort int uint long ulong half float double cfloat cdouble".split())
)


def check_same_values(before, after):
    """For the casting rule "same_value"."""
    if not ((before.astype(object) == after.astype(object)) | (before != before) & (after != after)).all():
        names = tuple([_C_NAMES.get(a.dtype.char, a.dtype) for a in (before, after)])
        raise ValueError("could not cast 'same_value' %s to %s" % names)
    return after


def deep_copy(a, memo):
    from copy import deepcopy

    result = memo[id(a)] = a.copy("K")
    for place in np.ndindex(a.shape) if a.dtype == object else ():
        result[place] = deepcopy(a[place], memo)
    return result


def pickled(a):
    return _unpickled, (1, a.shape, a.dtype.str, np.isfortran(a), a.ravel().tolist())


def _unpickled(version, shape, dtype, is_by_column, items):
    if version != 1:
        raise ValueError("an array was pickled in version %r of the format, and only version 1 is known" % version)
    return np.fromiter(items, dtype).reshape(shape).copy("F" if is_by_column else "C")


_FLAGS = "C_CONTIGUOUS F_CONTIGUOUS OWNDATA WRITEABLE ALIGNED WRITEBACKIFCOPY".split()


class flagsobj(object):
    """How an array lies in memory, and whether it can be changed."""

    aligned = True
    writebackifcopy = False

    def __init__(self, array, is_by_row, is_by_column, is_writeable):
        vars(self).update(_array=array, owndata=array.base is None, writeable=is_writeable)
        vars(self).update(c_contiguous=is_by_row, contiguous=is_by_row, f_contiguous=is_by_column, fortran=is_by_column)
        vars(self).update(fnc=is_by_column and not is_by_row, forc=is_by_column or is_by_row)

    def __setattr__(self, name, value):
        if name != "writeable":
            raise unsupported("assignment to the flag %s" % name)
        self._array.setflags(bool(value))
        vars(self)[name] = bool(value)

    def _attribute(self, key):
        name = next((name for name in _FLAGS if name[0] == key), key).lower()
        if not (key.isupper() and hasattr(self, name)):
            raise KeyError("Unknown flag")
        return name

    def __getitem__(self, key):
        return getattr(self, self._attribute(key))

    def __setitem__(self, key, value):
        setattr(self, self._attribute(key), value)

    def __repr__(self):
        return "".join(["  %s : %s\n" % (name, self[name]) for name in _FLAGS])
