"""Copies with items repeated, added, moved or left out."""
from __future__ import absolute_import, division

import numpy as np
from _numpy import asarray
from numpy._arguments import along, product, replaced, to_axes, to_tuple, with_axis


def repeat(a, repeats, axis=None):
    """A copy in which each item is repeated."""
    return asarray(a).repeat(repeats, axis)


def tile(A, reps):
    """A copy in which the whole array is repeated along each axis."""
    reps = to_tuple(reps)
    a = np.array(A, copy=None, ndmin=len(reps))
    reps = (1,) * (a.ndim - len(reps)) + reps
    result = np.empty([count * length for count, length in zip(reps, a.shape)], a.dtype)
    copies = result.reshape([each for pair in zip(reps, a.shape) for each in pair])
    copies[...] = a[(None, slice(None)) * a.ndim + (Ellipsis,)]
    return result


def resize(a, new_shape):
    """An array of a new shape, filled with the items of another over and over."""
    a, new_shape = np.ravel(a), to_tuple(new_shape)
    if any(length < 0 for length in new_shape):
        raise ValueError("all elements of `new_shape` must be non-negative")
    if a.size == 0:
        return np.zeros(new_shape, a.dtype)
    size = product(new_shape)
    return tile(a, size // a.size + 1)[:size].reshape(new_shape)


def append(arr, values, axis=None):
    """A copy with values added at the end."""
    return np.concatenate((arr, values), axis)


def _positions(obj, length):
    if isinstance(obj, slice):
        return np.arange(*obj.indices(length))
    positions = asarray(obj)
    return positions.astype(int) if positions.size == 0 and positions is not obj else positions


def _check_position(position, axis, length, limit):
    if not -length <= position < limit:
        raise IndexError("index %d is out of bounds for axis %d with size %d" % (position, axis, length))


def delete(arr, obj, axis=None):
    """A copy without the slices at some indices along an axis."""
    arr, axis = with_axis(arr, axis)
    length = arr.shape[axis]
    positions = _positions(obj, length)
    if positions.dtype == bool and positions.shape != (length,):
        message = "boolean array argument obj to delete must be one dimensional and match the axis length of %d"
        raise ValueError(message % length)
    if positions.size == 1 and positions.dtype.kind in "iu":
        _check_position(positions.item(), axis, length, length)
    kept = np.ones(length, bool)
    kept[positions] = False
    return np.asarray(arr[along(axis, kept)], order="F" if np.isfortran(arr) else "C")


def insert(arr, obj, values, axis=None):
    """A copy with values put in before some indices along an axis."""
    arr, axis = with_axis(arr, axis)
    length = arr.shape[axis]
    positions = _positions(obj, length)
    if positions.dtype == bool:
        if positions.ndim != 1:
            raise ValueError("boolean array argument obj to insert must be one dimensional")
        positions = np.flatnonzero(positions)
    if positions.ndim > 1:
        raise ValueError("index array argument obj to insert must be one dimensional or scalar")
    if positions.size == 1:
        if positions.dtype.kind == "f":
            raise TypeError("slice indices must be integers or None or have an __index__ method")
        _check_position(positions.item(), axis, length, length + 1)
        values = np.array(values, arr.dtype, ndmin=arr.ndim)
        if positions.ndim == 0:
            values = np.moveaxis(values, 0, axis)
        positions = positions.repeat(values.shape[axis])
    positions = np.where(positions < 0, positions + length, positions)
    # Each new slice is pushed along by those that go in before it.
    positions = positions + positions.argsort().argsort()
    total = length + positions.size
    result = np.empty(replaced(arr.shape, axis, total), arr.dtype, "F" if np.isfortran(arr) else "C")
    is_old = np.ones(total, bool)
    is_old[positions] = False
    result[along(axis, positions)] = values
    result[along(axis, is_old)] = arr
    return result


def roll(a, shift, axis=None):
    """A copy whose items are moved along, with those that fall off one end brought in at the other."""
    a = asarray(a)
    if axis is None:
        return roll(a.ravel(), shift, 0).reshape(a.shape)
    shifts, axes = np.broadcast_arrays(shift, to_axes(axis, a.ndim, may_repeat=True))
    if shifts.ndim > 1:
        raise ValueError("'shift' and 'axis' should be scalars or 1D sequences")
    for steps, axis in zip(shifts.tolist(), axes.tolist()):
        cut = -int(steps) % (a.shape[axis] or 1)
        a = np.concatenate([a[along(axis, slice(cut, None))], a[along(axis, slice(cut))]], axis)
    return a


def trim_zeros(filt, trim="fb", axis=None):
    """An array or a sequence without the zeros at its front, its back or both."""
    a, trim = asarray(filt), trim.lower()
    if trim not in ("f", "b", "fb", "bf"):
        raise ValueError("unexpected character(s) in `trim`: %r" % trim)
    axes = to_axes(axis, a.ndim, "axis")
    if not axes:
        return filt
    key = [slice(None)] * a.ndim
    for axis, found in enumerate((a != 0).nonzero()):
        if axis in axes and found.size == 0:
            key[axis] = slice(0)
        elif axis in axes:
            key[axis] = slice(found.min() if "f" in trim else None, found.max() + 1 if "b" in trim else None)
    return filt[key[0]] if a.ndim == 1 else filt[tuple(key)]
