"""Medians and quantiles. The methods are those that Hyndman and Fan (1996) list, and four older ones."""
from __future__ import absolute_import, division

import numpy as np
from _numpy import asarray
from numpy._arguments import deliver, product, to_axes
from numpy._statistics import weights_for

# For each continuous method, the constants alpha and beta of its plotting positions.
_PLOTTING = {
    "interpolated_inverted_cdf": (0, 1),
    "hazen": (0.5, 0.5),
    "weibull": (0, 0),
    "median_unbiased": (1 / 3, 1 / 3),
    "normal_unbiased": (3 / 8, 3 / 8),
}
# The methods that pick one item, by its place among so many.
_PICKING = {
    "lower": lambda count, q: np.floor((count - 1) * q),
    "higher": lambda count, q: np.ceil((count - 1) * q),
    "nearest": lambda count, q: np.rint((count - 1) * q),
    "inverted_cdf": lambda count, q: np.ceil(count * q - 1),
    "closest_observation": lambda count, q: np.rint(count * q) - 1,
}
_METHODS = (
    "inverted_cdf averaged_inverted_cdf closest_observation interpolated_inverted_cdf hazen weibull linear "
    "median_unbiased normal_unbiased lower higher midpoint nearest"
).split()


def as_columns(a, axis):
    """An array whose first axis has all the items of the axes that are reduced."""
    axes = to_axes(axis, a.ndim)
    moved = np.moveaxis(a, axes, range(len(axes)))
    return moved.reshape((product(moved.shape[: len(axes)]),) + moved.shape[len(axes) :])


def finished(result, a, axis, out, keepdims):
    """Puts back the axes that were reduced, if they are to be kept."""
    if keepdims:
        result = np.expand_dims(result, [each - a.ndim for each in to_axes(axis, a.ndim)])
    return deliver(result, out)


def _sorted(columns, may_overwrite):
    ordered = columns if may_overwrite else columns.copy("F")
    ordered.sort(0)
    return ordered


def _spoilt_by_nan(result, ordered):
    if ordered.dtype.kind not in "fc" or len(ordered) == 0:
        return result
    return np.where(np.isnan(ordered[-1]), ordered[-1], result)


def median(a, axis=None, out=None, overwrite_input=False, keepdims=False):
    """The middle item, or the mean of the middle two, over all or some axes."""
    a = asarray(a)
    ordered = _sorted(as_columns(a, axis), overwrite_input)
    middle = ordered[max(len(ordered) - 1, 0) // 2 : len(ordered) // 2 + 1].mean(0)
    return finished(_spoilt_by_nan(middle, ordered), a, axis, out, keepdims)


def _place(method, count, q):
    """Where a quantile falls among the sorted items, which is usually between two."""
    if method in _PLOTTING:
        alpha, beta = _PLOTTING[method]
        return count * q + (alpha + q * (1 - alpha - beta)) - 1
    if method == "averaged_inverted_cdf":
        return (np.ceil(count * q - 1) + np.floor(count * q)) / 2
    place = (count - 1) * q
    return place if method == "linear" else (np.floor(place) + np.ceil(place)) / 2


def _interpolated(ordered, place, is_weak):
    place = np.clip(place, 0, len(ordered) - 1)
    below = np.floor(place).astype(int)
    if place.dtype.kind in "iu":
        return ordered[below]
    low, high = ordered[below], ordered[np.minimum(below + 1, len(ordered) - 1)]
    share = place - below
    share = float(share) if is_weak else np.reshape(share, share.shape + (1,) * (ordered.ndim - 1))
    # Starting from the nearer end keeps the result between the two.
    return np.where(share < 0.5, low + (high - low) * share, high - (high - low) * (1 - share))


def _weighted(columns, weights, q):
    order = columns.argsort(0)
    shares = np.take_along_axis(weights, order, 0).cumsum(0, float)
    if not np.isfinite(shares[-1]).all() or not shares[-1].all():
        raise ValueError("Weights included NaN, inf or were all zero.")
    shares /= shares[-1]
    is_short = (shares < q.reshape((-1,) + (1,) * columns.ndim)) | (shares == 0)
    picked = np.take_along_axis(np.take_along_axis(columns, order, 0), is_short.sum(1), 0)
    return picked.reshape(q.shape + columns.shape[1:])


def quantile(a, q, axis=None, out=None, overwrite_input=False, method="linear", keepdims=False, *, weights=None):
    """The values below which some shares of the items lie, over all or some axes."""
    is_weak = type(q) in (int, float)
    a, q = asarray(a), asarray(q)
    if a.dtype.kind == "c":
        raise TypeError("a must be an array of real numbers")
    if not ((q >= 0) & (q <= 1)).all():
        raise ValueError("Quantiles must be in the range [0, 1]")
    if q.ndim > 2:
        raise ValueError("q must be a scalar or 1d")
    if method not in _METHODS:
        raise ValueError("%r is not a valid method. Use one of: dict_keys(%r)" % (method, _METHODS))
    columns = as_columns(a, axis)
    if len(columns) == 0:
        raise IndexError("index -1 is out of bounds for axis 0 with size 0")
    ordered = _sorted(columns, overwrite_input and weights is None)
    if weights is not None:
        result = _weighted(columns, _column_weights(a, weights, axis, method), q)
    elif method in _PICKING:
        result = ordered[np.clip(_PICKING[method](len(ordered), q), 0, len(ordered) - 1).astype(int)]
    else:
        result = _interpolated(ordered, _place(method, len(ordered), q), is_weak)
    return finished(_spoilt_by_nan(result, ordered), a, axis, out, keepdims)


def _column_weights(a, weights, axis, method):
    if method != "inverted_cdf":
        raise ValueError("Only method 'inverted_cdf' supports weights. Got: %s." % method)
    weights = weights_for(a, weights, axis)
    if (weights < 0).any():
        raise ValueError("Weights must be non-negative.")
    return as_columns(np.broadcast_to(weights, a.shape), axis)


def share_of(percent):
    share = percent / 100 if type(percent) in (int, float) else np.divide(percent, 100)
    if not np.all((share >= 0) & (share <= 1)):
        raise ValueError("Percentiles must be in the range [0, 100]")
    return share


def percentile(a, q, axis=None, out=None, overwrite_input=False, method="linear", keepdims=False, *, weights=None):
    """The values below which some percentages of the items lie, over all or some axes."""
    return quantile(a, share_of(q), axis, out, overwrite_input, method, keepdims, weights=weights)
