"""Sums, products, extremes and truth, as functions."""
from __future__ import absolute_import

import numpy as np
from _numpy import _count_nonzero, asarray
from numpy._arguments import NOT_GIVEN, deliver, given, replaced, to_axis


def _reduced(ufunc, a, axis, dtype, out, keepdims, initial, where):
    if initial is NOT_GIVEN and where is True:
        return ufunc.reduce(a, axis, dtype, out, keepdims)
    return ufunc.reduce(a, axis, dtype, out, keepdims, **given(initial=initial, where=where))


def sum(a, axis=None, dtype=None, out=None, keepdims=False, initial=NOT_GIVEN, where=True):
    """The sum of the items, over all or some axes."""
    if hasattr(a, "gi_frame"):
        raise TypeError(
            "Calling np.sum(generator) is deprecated.Use np.sum(np.fromiter(generator)) or "
            "the python sum builtin instead."
        )
    return _reduced(np.add, a, axis, dtype, out, keepdims, initial, where)


def prod(a, axis=None, dtype=None, out=None, keepdims=False, initial=NOT_GIVEN, where=True):
    """The product of the items, over all or some axes."""
    return _reduced(np.multiply, a, axis, dtype, out, keepdims, initial, where)


def max(a, axis=None, out=None, keepdims=False, initial=NOT_GIVEN, where=True):
    """The greatest item, over all or some axes."""
    return _reduced(np.maximum, a, axis, None, out, keepdims, initial, where)


def min(a, axis=None, out=None, keepdims=False, initial=NOT_GIVEN, where=True):
    """The least item, over all or some axes."""
    return _reduced(np.minimum, a, axis, None, out, keepdims, initial, where)


amax, amin = max, min


def any(a, axis=None, out=None, keepdims=False, *, where=True):
    """Whether any item is true, over all or some axes."""
    return _reduced(np.logical_or, a, axis, bool, out, keepdims, NOT_GIVEN, where)


def all(a, axis=None, out=None, keepdims=False, *, where=True):
    """Whether every item is true, over all or some axes."""
    return _reduced(np.logical_and, a, axis, bool, out, keepdims, NOT_GIVEN, where)


def ptp(a, axis=None, out=None, keepdims=False):
    """The greatest item less the least, over all or some axes."""
    return np.subtract(max(a, axis, None, keepdims), min(a, axis, None, keepdims), out)


def argmax(a, axis=None, out=None, *, keepdims=False):
    """The index of the first greatest item along an axis."""
    return asarray(a).argmax(axis, out, keepdims=keepdims)


def argmin(a, axis=None, out=None, *, keepdims=False):
    """The index of the first least item along an axis."""
    return asarray(a).argmin(axis, out, keepdims=keepdims)


def count_nonzero(a, axis=None, *, keepdims=False):
    """How many items are true, over all or some axes."""
    if axis is None and not keepdims:
        return np.intp(_count_nonzero(a))
    return asarray(a).astype(bool).sum(axis, keepdims=keepdims)


def cumsum(a, axis=None, dtype=None, out=None):
    """The running sums along an axis, or through all the items."""
    return asarray(a).cumsum(axis, dtype, out)


def cumprod(a, axis=None, dtype=None, out=None):
    """The running products along an axis, or through all the items."""
    return asarray(a).cumprod(axis, dtype, out)


def _running(ufunc, x, axis, dtype, out, include_initial):
    x = np.atleast_1d(x)
    if axis is None and x.ndim > 1:
        raise ValueError("For arrays which have more than one dimension ``axis`` argument is required.")
    axis = to_axis(axis or 0, x.ndim)
    result = ufunc.accumulate(x, axis, dtype)
    if include_initial:
        result = np.concatenate([np.full(replaced(x.shape, axis, 1), ufunc.identity, result.dtype), result], axis)
    return deliver(result, out)


def cumulative_sum(x, *, axis=None, dtype=None, out=None, include_initial=False):
    """The running sums along an axis, which may begin with 0."""
    return _running(np.add, x, axis, dtype, out, include_initial)


def cumulative_prod(x, *, axis=None, dtype=None, out=None, include_initial=False):
    """The running products along an axis, which may begin with 1."""
    return _running(np.multiply, x, axis, dtype, out, include_initial)
