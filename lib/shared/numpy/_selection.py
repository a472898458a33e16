"""Finding, taking and setting items by index or by condition."""
from __future__ import absolute_import, division

import numpy as np
from _numpy import asarray
from numpy._arguments import along, as_integers, deliver, to_axis, with_axis


def nonzero(a):
    """The indices of the true items, as an array for each axis."""
    return asarray(a).nonzero()


def flatnonzero(a):
    """The flat indices of the true items."""
    return asarray(a).ravel().nonzero()[0]


def argwhere(a):
    """The indices of the true items, as a row for each item."""
    a = asarray(a)
    return np.transpose(a.nonzero()) if a.ndim > 0 else np.empty((int(bool(a)), 0), int)


def within(indices, length, mode):
    """Brings indices into range, unless the mode is "raise"."""
    if mode not in ("raise", "wrap", "clip"):
        raise ValueError("clipmode must be one of 'clip', 'raise', or 'wrap' (got %r)" % (mode,))
    if mode == "raise":
        return indices
    return asarray(indices % length if mode == "wrap" else indices.clip(0, length - 1))


def take(a, indices, axis=None, out=None, mode="raise"):
    """The items at some indices along an axis, or at some flat indices."""
    a, axis = with_axis(np.atleast_1d(a), axis)
    indices = as_integers(indices)
    if a.shape[axis] == 0 and indices.size > 0:
        raise IndexError("cannot do a non-empty take from an empty axes.")
    taken = a[along(axis, within(indices, a.shape[axis], mode)) + (Ellipsis,)]
    return deliver(asarray(taken, order="C"), out, "output array does not match result of ndarray.take")


def _check_array(a, complaint):
    if not isinstance(a, np.ndarray):
        raise TypeError(complaint.replace("TYPE", type(a).__name__))


def put(a, ind, v, mode="raise"):
    """Sets the items at some flat indices, repeating the values if they are too few."""
    _check_array(a, "argument 1 must be numpy.ndarray, not TYPE")
    if not a.flags.writeable:
        raise ValueError("put: output array is read-only")
    indices, values = as_integers(ind, "safe").ravel(), asarray(v, a.dtype).ravel()
    if a.size == 0 and indices.size > 0:
        raise IndexError("cannot replace elements of an empty array")
    if values.size == 0:
        return
    flat = a.ravel()
    flat[within(indices, a.size, mode)] = np.resize(values, indices.size)
    if not a.flags.c_contiguous:
        a[...] = flat.reshape(a.shape)


def _mask_for(a, mask, name):
    mask = asarray(mask, bool)
    if mask.size != a.size:
        raise ValueError("%s: mask and data must be the same size" % name)
    return mask.reshape(a.shape)


def putmask(a, mask, values):
    """Where a mask is true, sets each item to the value in the same place. The values are repeated if too few."""
    _check_array(a, "putmask: first argument must be an array")
    mask = _mask_for(a, mask, "putmask")
    values = values.astype(a.dtype, casting="safe") if isinstance(values, np.ndarray) else asarray(values, a.dtype)
    if values.size > 0:
        a[mask] = np.resize(values, a.shape)[mask]


def place(arr, mask, vals):
    """Where a mask is true, sets the items to successive values, which are repeated if too few."""
    _check_array(arr, "place() argument 1 must be numpy.ndarray, not TYPE")
    mask, values = _mask_for(arr, mask, "place"), asarray(vals, arr.dtype)
    if values.size == 0 and mask.any():
        raise ValueError("Cannot insert from an empty array!")
    arr[mask] = np.resize(values, np.count_nonzero(mask))


def copyto(dst, src, casting="same_kind", where=True):
    """Copies values into an array, broadcasting them."""
    _check_array(dst, "copyto() argument 1 must be a numpy.ndarray, not TYPE")
    is_weak = type(src) in (int, float, complex) and dst.dtype.kind != "U"
    src = asarray(src, dst.dtype if is_weak and np.result_type(dst, src) == dst.dtype else None)
    if not np.can_cast(src.dtype, dst.dtype, casting):
        src.astype(dst.dtype, casting=casting)
    if where is True:
        dst[...] = src
    else:
        mask = np.broadcast_to(asarray(where).astype(bool, casting="safe"), dst.shape)
        dst[mask] = np.broadcast_to(src, dst.shape)[mask]


def compress(condition, a, axis=None, out=None):
    """The slices along an axis for which a condition is true."""
    if np.ndim(condition) != 1:
        raise ValueError("condition must be a 1-d array")
    return take(a, flatnonzero(condition), axis, out)


def extract(condition, arr):
    """The items for which a condition is true, in one axis."""
    return take(arr, flatnonzero(condition))


def _common_type(values):
    return np.result_type(*[value if type(value) in (int, float, complex) else asarray(value) for value in values])


def choose(a, choices, out=None, mode="raise"):
    """For each item of a, the item in the same place of the choice that it numbers."""
    if len(choices) == 0:
        raise ValueError("0-length sequence.")
    dtype = _common_type(choices)
    numbers = within(asarray(a).astype(int, casting="safe"), len(choices), mode)
    arrays = np.broadcast_arrays(*(list(choices) + [numbers]))
    if ((numbers < 0) | (numbers >= len(choices))).any():
        raise ValueError("invalid entry in choice array")
    result = np.empty(arrays[0].shape, dtype)
    for number, choice in enumerate(arrays[:-1]):
        copyto(result, choice, "unsafe", numbers == number)
    return deliver(result, out)


def select(condlist, choicelist, default=0):
    """For each place, the item of the first choice whose condition is true there, or else the default."""
    if len(condlist) != len(choicelist):
        raise ValueError("list of cases must be same length as list of conditions")
    if len(condlist) == 0:
        raise ValueError("select with an empty condition list is not possible")
    choices = list(choicelist) + [default]
    try:
        dtype = _common_type(choices)
    except TypeError as error:
        raise TypeError("Choicelist and default value do not have a common dtype: %s" % error)
    conditions, choices = np.broadcast_arrays(*condlist), np.broadcast_arrays(*choices)
    for number, condition in enumerate(conditions):
        if condition.dtype != bool:
            raise TypeError("invalid entry %d in condlist: should be boolean ndarray" % number)
    result = np.full(np.broadcast_shapes(conditions[0].shape, choices[0].shape), choices[-1], dtype)
    for condition, choice in reversed(list(zip(conditions, choices))):
        copyto(result, choice, "unsafe", condition)
    return result


def _key_along(shape, indices, axis):
    if indices.dtype.kind not in "iu":
        raise IndexError("`indices` must be an integer array")
    if indices.ndim != len(shape):
        raise ValueError("`indices` and `arr` must have the same number of dimensions")
    key = list(np.indices(shape, sparse=True))
    key[to_axis(axis, len(shape))] = indices
    return tuple(key)


def _check_flat(indices):
    if indices.ndim != 1:
        raise ValueError("when axis=None, `indices` must have a single dimension.")


def take_along_axis(arr, indices, axis=-1):
    """From each line along an axis, the items at that line's own indices."""
    if axis is None:
        _check_flat(indices)
        arr, axis = arr.ravel(), 0
    return arr[_key_along(arr.shape, indices, axis)]


def put_along_axis(arr, indices, values, axis):
    """In each line along an axis, sets the items at that line's own indices."""
    if axis is None:
        _check_flat(indices)
        put(arr, indices, np.broadcast_to(values, indices.shape))
    else:
        arr[_key_along(arr.shape, indices, axis)] = values
