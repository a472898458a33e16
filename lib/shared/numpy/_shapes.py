"""Changing an array's shape and the order of its axes."""
from __future__ import absolute_import, division

from operator import index

import numpy as np
from _numpy import _place_of, _strided, asarray
from numpy._arguments import product, refuse_others, to_axes, to_axis, to_tuple


def ndim(a):
    """How many axes there are."""
    return asarray(a).ndim


def shape(a):
    """The length of each axis."""
    return asarray(a).shape


def size(a, axis=None):
    """How many items there are, in all or along some axes."""
    lengths = shape(a)
    return product([lengths[each] for each in to_axes(axis, len(lengths))])


def isfortran(a):
    """Whether an array is laid out column by column, and not also row by row."""
    return a.flags.f_contiguous and not a.flags.c_contiguous


def reshape(a, shape, order="C", *, copy=None):
    """The same items in another shape, as a view if that can be."""
    return asarray(a).reshape(shape, order=order, copy=copy)


def ravel(a, order="C"):
    """The items in one axis, as a view if that can be."""
    return asarray(a).ravel(order)


def squeeze(a, axis=None):
    """A view without the axes of length 1."""
    return (a if isinstance(a, np.generic) else asarray(a)).squeeze(axis)


def transpose(a, axes=None):
    """A view with the axes reversed, or in a given order."""
    return asarray(a).transpose(axes)


permute_dims = transpose


def swapaxes(a, axis1, axis2):
    """A view with two axes swapped."""
    return asarray(a).swapaxes(axis1, axis2)


def matrix_transpose(x):
    """A view with the last two axes swapped."""
    x = asarray(x)
    if x.ndim < 2:
        raise ValueError("Input array must be at least 2-dimensional, but it is %d" % x.ndim)
    return x.mT


def moveaxis(a, source, destination):
    """A view with some axes in new places, and the others in their old order."""
    a = asarray(a)
    source = to_axes(source, a.ndim, "source")
    destination = to_axes(destination, a.ndim, "destination")
    if len(source) != len(destination):
        raise ValueError("`source` and `destination` arguments must have the same number of elements")
    moved = dict(zip(destination, source))
    others = (axis for axis in range(a.ndim) if axis not in source)
    return a.transpose([moved[place] if place in moved else next(others) for place in range(a.ndim)])


def rollaxis(a, axis, start=0):
    """A view with one axis moved to just before another."""
    axis = to_axis(axis, a.ndim)
    if not -a.ndim <= start <= a.ndim:
        message = "'start' arg requires %d <= start < %d, but %d was passed in"
        raise np.exceptions.AxisError(message % (-a.ndim, a.ndim + 1, start + a.ndim if start < 0 else start))
    start = start + a.ndim if start < 0 else start
    return moveaxis(a, axis, start - 1 if axis < start else start)


def expand_dims(a, axis):
    """A view with new axes of length 1."""
    a = asarray(a)
    added = tuple(axis) if isinstance(axis, (tuple, list)) else (axis,)
    count = a.ndim + len(added)
    added = to_axes(added, count)
    return a[tuple([None if place in added else slice(None) for place in range(count)]) + (Ellipsis,)]


def _padded(arrays, keys):
    """`keys` has the subscript for an array with no axes, that for one with one, and so on."""
    views = [a[keys[a.ndim]] if a.ndim < len(keys) else a for a in map(asarray, arrays)]
    return views[0] if len(views) == 1 else tuple(views)


def atleast_1d(*arys):
    """Each argument as an array with at least one axis."""
    return _padded(arys, [None])


def atleast_2d(*arys):
    """Each argument as an array with at least two axes."""
    return _padded(arys, [(None, None), None])


def atleast_3d(*arys):
    """Each argument as an array with at least three axes."""
    return _padded(arys, [(None, None, None), (None, Ellipsis, None), (Ellipsis, None)])


def flip(m, axis=None):
    """A view with the items in reverse order, along all or some axes."""
    m = asarray(m)
    axes = to_axes(axis, m.ndim)
    return m[tuple([slice(None, None, -1 if each in axes else 1) for each in range(m.ndim)])]


def fliplr(m):
    """A view with the columns in reverse order."""
    if ndim(m) < 2:
        raise ValueError("Input must be >= 2-d.")
    return flip(m, 1)


def flipud(m):
    """A view with the rows in reverse order."""
    if ndim(m) < 1:
        raise ValueError("Input must be >= 1-d.")
    return flip(m, 0)


def rot90(m, k=1, axes=(0, 1)):
    """A view that is turned by k right angles, from the first of two axes toward the second."""
    m, axes = asarray(m), tuple(axes)
    if len(axes) != 2:
        raise ValueError("len(axes) must be 2.")
    if abs(axes[0] - axes[1]) in (0, m.ndim):
        raise ValueError("Axes must be different.")
    if not all(-m.ndim <= axis < m.ndim for axis in axes):
        raise ValueError("Axes=%s out of range for array of ndim=%d." % (axes, m.ndim))
    turned = m[:]
    for _ in range(k % 4):
        turned = flip(turned, axes[1]).swapaxes(*axes)
    return turned


def broadcast_shapes(*args):
    """The shape to which all these can be broadcast."""
    shapes = [tuple([index(length) for length in to_tuple(each)]) for each in args]
    if any(length < 0 for each in shapes for length in each):
        raise ValueError("negative dimensions are not allowed")
    lengths = []
    for axis in range(-max([0] + [len(each) for each in shapes]), 0):
        stretched = [number for number, each in enumerate(shapes) if len(each) >= -axis and each[axis] != 1]
        for number in stretched:
            if shapes[number][axis] != shapes[stretched[0]][axis]:
                raise ValueError(
                    "shape mismatch: objects cannot be broadcast to a single shape.  Mismatch is between "
                    "arg %d with shape %s and arg %d with shape %s."
                    % (stretched[0], shapes[stretched[0]], number, shapes[number])
                )
        lengths.append(shapes[stretched[0]][axis] if stretched else 1)
    return tuple(lengths)


def broadcast_arrays(*args, **options):
    """Views of the arrays, all with the shape to which they can be broadcast."""
    refuse_others("broadcast_arrays", set(options) - {"subok"})
    arrays = [asarray(a) for a in args]
    common = broadcast_shapes(*[a.shape for a in arrays])
    return tuple(
        [a if a.shape == common else _strided(a, common, np.broadcast_to(a, common).strides, 0, True) for a in arrays]
    )


def _byte_places(a):
    places = np.arange(a.itemsize) + _place_of(a)
    for length, stride in zip(a.shape, a.strides):
        places = np.add.outer(np.arange(length) * stride, places)
    return places


def shares_memory(a, b):
    """Whether two arrays have a byte in common."""
    return np.may_share_memory(a, b) and bool(np.isin(_byte_places(a), _byte_places(b)).any())
