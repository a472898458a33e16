"""Sorting and searching, as functions. Every sort is stable, and a partition is a whole sort."""
from __future__ import absolute_import, division

import numpy as np
from _numpy import asarray
from numpy._arguments import to_axis, with_axis


def sort(a, axis=-1, kind=None, order=None, *, stable=None):
    """A copy that is sorted along an axis."""
    a, axis = with_axis(np.array(a), axis)
    a.sort(axis, kind, order, stable=stable)
    return a


def argsort(a, axis=-1, kind=None, order=None, *, stable=None):
    """The indices that would sort an array along an axis."""
    return asarray(a).argsort(axis, kind, order, stable=stable)


def sort_complex(a):
    """A sorted copy, as complex numbers."""
    a = sort(a)
    return a if a.dtype.kind == "c" else a.astype("F" if a.dtype.char in "bhBH" else "D")


def searchsorted(a, v, side="left", sorter=None):
    """Where values would go in a sorted array."""
    return asarray(a).searchsorted(v, side, sorter)


def lexsort(keys, axis=-1):
    """The indices that would sort by several keys, of which the last counts most."""
    keys = [asarray(key) for key in keys]
    if not keys:
        raise TypeError("need sequence of keys with len > 0 in lexsort")
    if any(key.shape != keys[0].shape for key in keys):
        raise ValueError("all keys need to be the same shape")
    if keys[0].ndim == 0:
        return np.intp(0)
    axis = to_axis(axis, keys[0].ndim)
    order = keys[0].argsort(axis)
    for key in keys[1:]:
        order = np.take_along_axis(order, np.take_along_axis(key, order, axis).argsort(axis), axis)
    return order


def _check_partition(a, kth, axis, kind):
    a, axis = with_axis(a, axis)
    if kind != "introselect":
        raise ValueError("select kind must be 'introselect' (got %r)" % (kind,))
    if asarray(kth).dtype.kind not in "iu":
        raise TypeError("Partition index must be integer")
    length = a.shape[axis]
    for place in np.ravel(kth).tolist():
        if a.size > 0 and not -length <= place < length:
            raise ValueError("kth(=%d) out of bounds (%d)" % (place + length if place < 0 else place, length))


def partition(a, kth, axis=-1, kind="introselect", order=None):
    """A copy whose kth item is where sorting puts it, with none greater before it and none less after it."""
    _check_partition(a, kth, axis, kind)
    return sort(a, axis, order=order)


def argpartition(a, kth, axis=-1, kind="introselect", order=None):
    """The indices that would partition an array."""
    _check_partition(a, kth, axis, kind)
    return argsort(a, axis, order=order)
