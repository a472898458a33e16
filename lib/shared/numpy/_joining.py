"""Joining arrays and splitting them."""
from __future__ import absolute_import, division

import numpy as np
from _numpy import asarray, concatenate
from numpy._arguments import along, to_axis, warn


def _each(convert, arrays):
    if not hasattr(arrays, "__getitem__"):
        raise TypeError('arrays to stack must be passed as a "sequence" type such as list or tuple.')
    return [convert(a) for a in arrays]


def stack(arrays, axis=0, out=None, *, dtype=None, casting="same_kind"):
    """Joins arrays of one shape along a new axis."""
    arrays = _each(asarray, arrays)
    if not arrays:
        raise ValueError("need at least one array to stack")
    if any(a.shape != arrays[0].shape for a in arrays):
        raise ValueError("all input arrays must have the same shape")
    axis = to_axis(axis, arrays[0].ndim + 1)
    return concatenate([a[along(axis, None)] for a in arrays], axis, out, dtype=dtype, casting=casting)


def vstack(tup, *, dtype=None, casting="same_kind"):
    """Joins arrays row below row."""
    return concatenate(_each(np.atleast_2d, tup), dtype=dtype, casting=casting)


def row_stack(tup, *, dtype=None, casting="same_kind"):
    """An old name for vstack."""
    warn("`row_stack` alias is deprecated. Use `np.vstack` directly.", DeprecationWarning)
    return vstack(tup, dtype=dtype, casting=casting)


def hstack(tup, *, dtype=None, casting="same_kind"):
    """Joins arrays side by side."""
    arrays = _each(np.atleast_1d, tup)
    return concatenate(arrays, 1 if arrays and arrays[0].ndim > 1 else 0, dtype=dtype, casting=casting)


def dstack(tup):
    """Joins arrays along the third axis."""
    return concatenate(_each(np.atleast_3d, tup), 2)


def column_stack(tup):
    """Joins arrays side by side, taking one that has a single axis as a column."""
    return concatenate([a.reshape(a.size, 1) if a.ndim < 2 else a for a in _each(asarray, tup)], 1)


def _leaves(blocks, path):
    """Each block, with the indices that lead to it."""
    if isinstance(blocks, tuple):
        raise TypeError(
            "%s is a tuple. Only lists can be used to arrange blocks, and np.block does not allow implicit "
            "conversion from tuple to ndarray." % _path_text(path)
        )
    if not isinstance(blocks, list):
        return [(path, blocks)]
    if not blocks:
        raise ValueError("List at %s cannot be empty" % _path_text(path))
    return [leaf for number, part in enumerate(blocks) for leaf in _leaves(part, path + [number])]


def _path_text(path):
    return "arrays" + "".join(["[%d]" % number for number in path])


def _assembled(blocks, depth, ndim):
    if depth == 0:
        return np.array(blocks, ndmin=ndim)
    return concatenate([_assembled(part, depth - 1, ndim) for part in blocks], -depth)


def block(arrays):
    """One array from nested lists of blocks. The innermost lists are joined along the last axis."""
    leaves = _leaves(arrays, [])
    depth = len(leaves[0][0])
    for path, _ in leaves:
        if len(path) != depth:
            raise ValueError(
                "List depths are mismatched. First element was at depth %d, but there is an element at depth %d (%s)"
                % (depth, len(path), _path_text(path))
            )
    return _assembled(arrays, depth, max([depth] + [np.ndim(leaf) for _, leaf in leaves]))


def unstack(x, *, axis=0):
    """The slices of an array along an axis, as a tuple."""
    if x.ndim == 0:
        raise ValueError("Input array must be at least 1-d.")
    return tuple(np.moveaxis(x, axis, 0))


def array_split(ary, indices_or_sections, axis=0):
    """Views of the parts of an array, cut at some indices or into so many of nearly one length."""
    ary = asarray(ary)
    length = ary.shape[axis]
    if np.ndim(indices_or_sections) > 0:
        cuts = [0] + list(indices_or_sections) + [length]
    else:
        count = int(indices_or_sections)
        if count <= 0:
            raise ValueError("number sections must be larger than 0.")
        cuts = [part * (length // count) + min(part, length % count) for part in range(count + 1)]
    return [ary[along(axis % ary.ndim, slice(start, stop))] for start, stop in zip(cuts, cuts[1:])]


def split(ary, indices_or_sections, axis=0):
    """Views of the parts of an array, cut at some indices or into so many of one length."""
    if np.ndim(indices_or_sections) == 0 and ary.shape[axis] % indices_or_sections:
        raise ValueError("array split does not result in an equal division")
    return array_split(ary, indices_or_sections, axis)


def _split_of(name, least, ary, indices_or_sections, axis):
    if np.ndim(ary) < least:
        raise ValueError("%s only works on arrays of %d or more dimensions" % (name, least))
    return split(ary, indices_or_sections, min(axis, ary.ndim - 1))


def hsplit(ary, indices_or_sections):
    """Splits an array between columns."""
    return _split_of("hsplit", 1, ary, indices_or_sections, 1)


def vsplit(ary, indices_or_sections):
    """Splits an array between rows."""
    return _split_of("vsplit", 2, ary, indices_or_sections, 0)


def dsplit(ary, indices_or_sections):
    """Splits an array along its third axis."""
    return _split_of("dsplit", 3, ary, indices_or_sections, 2)
