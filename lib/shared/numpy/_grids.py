"""Making arrays of indices and coordinates, and converting between kinds of index."""
from __future__ import absolute_import, division

import math
from operator import index

import numpy as np
from _numpy import asarray
from numpy._arguments import product, refuse_others, text_types, to_tuple, unsupported, unwrapped


def _spread(lines, is_sparse):
    """Each line along an axis of its own. Unless sparse, they are then repeated to fill one array."""
    count = len(lines)
    sparse = [line.reshape((1,) * axis + (line.size,) + (1,) * (count - axis - 1)) for axis, line in enumerate(lines)]
    return tuple(sparse) if is_sparse else np.array(np.broadcast_arrays(*sparse))


def indices(dimensions, dtype=int, sparse=False):
    """For each axis of a shape, the array of every item's index along it."""
    grids = _spread([np.arange(index(length), dtype=dtype) for length in dimensions], sparse)
    return grids if sparse else grids.astype(dtype, copy=False)


def _index_line(sequence):
    line = asarray(sequence)
    if line.ndim != 1:
        raise ValueError("Cross index must be 1 dimensional")
    if line.dtype == bool:
        return line.nonzero()[0]
    return line.astype(int) if line.size == 0 and line is not sequence else line


def ix_(*args):
    """The subscript that picks every combination of some indices along each axis."""
    return _spread([_index_line(sequence) for sequence in args], True)


def meshgrid(*xi, **options):
    """Arrays of the coordinates of every point of a grid. The options are copy, sparse and indexing."""
    copies, is_sparse = options.pop("copy", True), options.pop("sparse", False)
    indexing = options.pop("indexing", "xy")
    refuse_others("meshgrid", options)
    if indexing not in ("xy", "ij"):
        raise ValueError("Valid values for `indexing` are 'xy' and 'ij'.")
    grids = _spread([asarray(line) for line in xi], True)
    if indexing == "xy" and len(grids) > 1:
        grids = [grid.swapaxes(0, 1) for grid in grids]
    if not is_sparse:
        grids = np.broadcast_arrays(*grids)
    return tuple([grid.copy() if copies else grid for grid in grids])


def _bounds(key):
    return key.start or 0, key.stop, 1 if key.step is None else key.step


def _is_count(step):
    """An imaginary step says how many points there are, and then the stop is the last of them."""
    return isinstance(step, (complex, np.complexfloating))


def _line(key):
    start, stop, step = _bounds(key)
    return np.linspace(start, stop, int(abs(step))) if _is_count(step) else np.arange(start, stop, step)


def _grid_line(key, dtype):
    start, stop, step = _bounds(key)
    count = int(abs(step) if _is_count(step) else math.ceil((stop - start) / step))
    if _is_count(step):
        step = (stop - start) / max(count - 1, 1)
    return np.arange(count, dtype=dtype) * step + start


class _Grid(object):
    """Subscript it with a slice for each axis, to get the coordinates of a grid."""

    def __init__(self, is_sparse):
        self._is_sparse = is_sparse

    def __getitem__(self, key):
        if isinstance(key, slice):
            return _grid_line(key, float) if _is_count(key.step) else _line(key)
        numbers = [abs(number) for each in key for number in _bounds(each)]
        return _spread([_grid_line(each, np.result_type(0, *numbers)) for each in key], self._is_sparse)


class _Joiner(object):
    """Subscript it with arrays, numbers and slices, to join them. A first text may give "axis, ndmin, place"."""

    def __init__(self, *settings):
        self._settings = settings

    def _read_settings(self, text):
        if not all(part.strip().lstrip("-").isdigit() for part in text.split(",")):
            raise unsupported("numpy.matrix") if text in "rc" else ValueError("unknown special directive")
        numbers = tuple([int(part) for part in text.split(",")][:3])
        return numbers + self._settings[len(numbers) :]

    def __getitem__(self, key):
        items = list(key) if isinstance(key, tuple) else [key]
        has_settings = items and isinstance(items[0], text_types)
        axis, ndim, place = self._read_settings(items.pop(0)) if has_settings else self._settings
        if any(isinstance(item, text_types) for item in items):
            raise ValueError("special directives must be the first entry.")
        items = [_line(item) if isinstance(item, slice) else item for item in items]
        dtype = np.result_type(*[item if np.isscalar(item) else asarray(item) for item in items])
        return np.concatenate([_with_axes(asarray(item, dtype), ndim, place) for item in items], axis)


def _with_axes(a, ndim, place):
    """Adds axes of length 1 around those of an array, which then start at a place."""
    added = max(ndim - a.ndim, 0)
    before = min(place, added) if place >= 0 else max(added + place + 1, 0)
    return a.reshape((1,) * before + a.shape + (1,) * (added - before))


class _Subscript(object):
    """Subscript it to get the subscript itself."""

    def __init__(self, is_tuple):
        self._is_tuple = is_tuple

    def __getitem__(self, key):
        return (key,) if self._is_tuple and not isinstance(key, tuple) else key


mgrid, ogrid = _Grid(False), _Grid(True)
r_, c_ = _Joiner(0, 1, -1), _Joiner(-1, 2, 0)
s_, index_exp = _Subscript(False), _Subscript(True)


def _integers(values):
    values = asarray(values)
    if values.dtype.kind not in "biu":
        raise TypeError("only int indices permitted")
    return values.astype(int)


def _fastest_first(count, order):
    if order not in ("C", "F"):
        raise ValueError("only 'C' or 'F' order is permitted")
    return list(range(count))[:: -1 if order == "C" else 1]


def unravel_index(indices, shape, order="C"):
    """The index along each axis of the items at some flat indices."""
    rest, shape = _integers(indices), to_tuple(shape)
    size = product(shape)
    for outside in rest[(rest < 0) | (rest >= size)]:
        raise ValueError("index %d is out of bounds for array with size %d" % (outside, size))
    result = [None] * len(shape)
    for axis in _fastest_first(len(shape), order):
        rest, result[axis] = divmod(rest, shape[axis])
    return tuple(result)


def ravel_multi_index(multi_index, dims, mode="raise", order="C"):
    """The flat indices of the items that have some indices along each axis."""
    from numpy._selection import within

    dims = to_tuple(dims)
    if len(multi_index) != len(dims):
        raise ValueError("parameter multi_index must be a sequence of length %d" % len(dims))
    modes = [mode] * len(dims) if isinstance(mode, text_types) else mode
    total, stride = np.intp(0), 1
    for axis in _fastest_first(len(dims), order):
        places = within(_integers(multi_index[axis]), dims[axis], modes[axis])
        if ((places < 0) | (places >= dims[axis])).any():
            raise ValueError("invalid entry in coordinates array")
        total, stride = total + places * stride, stride * dims[axis]
    return unwrapped(total)
