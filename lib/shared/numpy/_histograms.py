"""Counting values into bins."""
from __future__ import absolute_import, division

from operator import index

import numpy as np
from _numpy import _tally, asarray
from numpy._arguments import as_integers, check_vector, product, text_types, unsupported, warn


def bincount(x, weights=None, minlength=0):
    """How often each natural number occurs, or the sum of its weights."""
    x = check_vector(as_integers(x, "safe" if np.size(x) > 0 and asarray(x).dtype.kind != "u" else "unsafe"))
    if index(minlength) < 0:
        raise ValueError("'minlength' must not be negative")
    if x.size > 0 and x.min() < 0:
        raise ValueError("'list' argument must have no negative elements")
    if weights is not None:
        weights = check_vector(asarray(weights).astype(float, casting="safe"))
        if len(weights) != len(x):
            raise ValueError("The weights and list don't have the same length.")
    return _tally(x, weights, max(int(x.max(initial=-1)) + 1, minlength))


def digitize(x, bins, right=False):
    """The number of the bin that each value falls in. With right, a bin includes its right edge and not its left."""
    bins = check_vector(asarray(bins))
    if np.iscomplexobj(x):
        raise TypeError("x may not be complex")
    side = "left" if right else "right"
    if (bins[:-1] <= bins[1:]).all():
        return bins.searchsorted(x, side)
    if not (bins[:-1] >= bins[1:]).all():
        raise ValueError("bins must be monotonically increasing or decreasing")
    return len(bins) - bins[::-1].searchsorted(x, side)


def _span(values, limits):
    if limits is not None and limits[0] > limits[1]:
        raise ValueError("max must be larger than min in range parameter.")
    low, high = limits if limits is not None else (values.min(), values.max()) if values.size > 0 else (0, 1)
    if not (np.isfinite(low) and np.isfinite(high)):
        origin = "autodetected" if limits is None else "supplied"
        raise ValueError("%s range of [%s, %s] is not finite" % (origin, low, high))
    return (low - 0.5, high + 0.5) if low == high else (low, high)


def _doane_width(values):
    count, spread = values.size, values.std()
    if count <= 2 or spread == 0:
        return 0
    skew = (((values - values.mean()) / spread) ** 3).mean()
    error = np.sqrt(6 * (count - 2) / ((count + 1) * (count + 3)))
    return np.ptp(values) / (1 + np.log2(count) + np.log2(1 + abs(skew) / error))


# The width of a bin, by each rule.
_WIDTHS = {
    "sqrt": lambda values: np.ptp(values) / np.sqrt(values.size),
    "sturges": lambda values: np.ptp(values) / (np.log2(values.size) + 1),
    "rice": lambda values: np.ptp(values) / (2 * values.size ** (1 / 3)),
    "scott": lambda values: (24 * np.pi**0.5 / values.size) ** (1 / 3) * values.std(),
    "fd": lambda values: 2 * np.ptp(np.percentile(values, [25, 75])) * values.size ** (-1 / 3),
    "doane": _doane_width,
    "auto": lambda values: min(max(_WIDTHS["fd"](values), _WIDTHS["sqrt"](values) / 2), _WIDTHS["sturges"](values)),
}


def _count_by_rule(rule, values, low, high, weights):
    if rule == "stone":
        raise unsupported("the estimator 'stone'")
    if rule not in _WIDTHS:
        raise ValueError("%r is not a valid estimator for `bins`" % rule)
    if weights is not None:
        raise TypeError("Automated estimation of the number of bins is not supported for weighted data")
    inside = values[(values >= low) & (values <= high)]
    width = _WIDTHS[rule](inside.astype(float)) if inside.size > 0 else 0
    if width == 0:
        return 1
    return int(np.ceil((float(high) - float(low)) / (max(width, 1) if values.dtype.kind in "iu" else width)))


def histogram_bin_edges(a, bins=10, range=None, weights=None):
    """The edges of the bins that histogram would use."""
    values = np.ravel(a)
    if weights is not None and np.shape(weights) != np.shape(a):
        raise ValueError("weights should have the same shape as a.")
    if np.ndim(bins) > 1:
        raise ValueError("`bins` must be 1d, when an array")
    if np.ndim(bins) == 1:
        edges = asarray(bins)
        if (edges[:-1] > edges[1:]).any():
            raise ValueError("`bins` must increase monotonically, when an array")
        return edges
    if values.dtype == bool:
        warn("Converting input from bool to %r for compatibility." % np.uint8)
        values = values.astype(np.uint8)
    low, high = _span(values, range)
    if isinstance(bins, text_types):
        bins = _count_by_rule(bins, values, low, high, weights)
    if not hasattr(bins, "__index__"):
        raise TypeError("`bins` must be an integer, a string, or an array")
    if bins < 1:
        raise ValueError("`bins` must be positive, when an integer")
    dtype = np.result_type(low, high, values)
    return np.linspace(low, high, bins + 1, dtype=dtype if dtype.kind == "f" else float)


def _counts(columns, edges, weights):
    """The last bin of each axis includes its right edge."""
    shape = [len(each) - 1 for each in edges]
    places, inside = 0, True
    for values, each, count in zip(columns, edges, shape):
        inside = inside & (values >= each[0]) & (values <= each[-1])
        places = places * count + np.minimum(each.searchsorted(values, "right"), count) - 1
    return bincount(places[inside], None if weights is None else weights[inside], product(shape)).reshape(shape)


def histogram(a, bins=10, range=None, density=None, weights=None):
    """How many values fall in each bin, and the edges of the bins."""
    edges = histogram_bin_edges(a, bins, range, weights)
    weights = None if weights is None else np.ravel(weights)
    counts = _counts([np.ravel(a)], [edges], weights).astype(int if weights is None else weights.dtype)
    return (counts / np.diff(edges).astype(float) / counts.sum() if density else counts), edges


def histogramdd(sample, bins=10, range=None, density=None, weights=None):
    """How many points fall in each cell of a grid, and the edges along each axis."""
    columns = sample.T if getattr(sample, "ndim", 0) == 2 else np.atleast_2d(sample)
    if columns.ndim > 2:
        raise ValueError("too many values to unpack (expected 2)")
    bins = bins if np.iterable(bins) else [bins] * len(columns)
    if len(bins) != len(columns):
        raise ValueError("The dimension of bins must be equal to the dimension of the sample x.")
    limits = [None] * len(columns) if range is None else range
    if len(limits) != len(columns):
        raise ValueError("range argument must have one entry per dimension")
    edges = [histogram_bin_edges(*each) for each in zip(columns, bins, limits)]
    counts = _counts(columns, edges, None if weights is None else asarray(weights)).astype(float)
    if density:
        total = counts.sum()
        for widths in np.ix_(*[np.diff(each) for each in edges]):
            counts = counts / widths
        counts /= total
    return counts, edges


def histogram2d(x, y, bins=10, range=None, density=None, weights=None):
    """How many points fall in each cell of a plane grid, and the edges along each axis."""
    if len(x) != len(y):
        raise ValueError("x and y must have the same length.")
    if np.iterable(bins) and len(bins) > 2:
        bins = [bins, bins]
    counts, edges = histogramdd([x, y], bins, range, density, weights)
    return counts, edges[0], edges[1]
