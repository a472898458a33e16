"""Arrays as sets."""
from __future__ import absolute_import, division

from collections import namedtuple

import numpy as np
from _numpy import asarray
from numpy._arguments import product, to_axis

UniqueAllResult = namedtuple("UniqueAllResult", "values indices inverse_indices counts")
UniqueCountsResult = namedtuple("UniqueCountsResult", "values counts")
UniqueInverseResult = namedtuple("UniqueInverseResult", "values inverse_indices")


def _starts(ordered, equal_nan):
    """Whether each sorted item, or row, differs from the one before it."""
    differs = ordered[1:] != ordered[:-1]
    if ordered.ndim > 1:
        differs = differs.any(1)
    elif equal_nan and ordered.dtype.kind in "fc":
        differs &= ~np.isnan(ordered[:-1])
    return np.concatenate([np.ones(min(len(ordered), 1), bool), differs])


def _row_order(rows):
    return np.lexsort(rows.T[::-1]) if rows.size > 0 else np.arange(len(rows))


def unique(
    ar, return_index=False, return_inverse=False, return_counts=False, axis=None, *, equal_nan=True, sorted=True
):
    """The distinct items or slices in order, and optionally their first places, the inverse and their counts."""
    ar = asarray(ar)
    axis = None if axis is None else to_axis(axis, ar.ndim)
    is_flat = axis is None or ar.ndim == 1
    if is_flat and not (return_index or return_inverse):
        ordered = np.sort(ar, None)
    elif is_flat:
        order = ar.argsort(None)
        ordered = ar.ravel()[order]
    else:
        slices = np.moveaxis(ar, axis, 0)
        rows = slices.reshape(len(slices), product(slices.shape[1:]))
        order = _row_order(rows)
        ordered = rows[order]
    starts = _starts(ordered, equal_nan)
    results = [ordered[starts] if is_flat else ar.take(order[starts], axis)]
    if return_index:
        results.append(order[starts])
    if return_inverse:
        inverse = np.empty_like(order)
        inverse[order] = starts.cumsum() - 1
        results.append(inverse.reshape(ar.shape) if is_flat else inverse)
    if return_counts:
        results.append(np.diff(starts.nonzero()[0], append=starts.size))
    return results[0] if len(results) == 1 else tuple(results)


def unique_all(x):
    """The distinct items, their first places, the inverse and their counts."""
    return UniqueAllResult(*unique(x, True, True, True, equal_nan=False))


def unique_counts(x):
    """The distinct items and their counts."""
    return UniqueCountsResult(*unique(x, return_counts=True, equal_nan=False))


def unique_inverse(x):
    """The distinct items, and the indices into them that give the array again."""
    return UniqueInverseResult(*unique(x, return_inverse=True, equal_nan=False))


def unique_values(x):
    """The distinct items."""
    return unique(x, equal_nan=False)


def isin(element, test_elements, assume_unique=False, invert=False, *, kind=None):
    """Whether each item is among some others."""
    if kind not in (None, "sort", "table"):
        raise ValueError("Invalid kind: '%s'. Please use None, 'sort' or 'table'." % kind)
    element, others = asarray(element), np.ravel(test_elements)
    items = element.ravel()
    if others.size < 8 or object in (items.dtype, others.dtype):
        found = np.zeros(items.size, bool)
        for place in range(others.size):
            found |= items == others[place : place + 1]
    else:
        others = np.sort(others)
        found = others.take(others.searchsorted(items), mode="clip") == items
    return (~found if invert else found).reshape(element.shape)


def union1d(ar1, ar2):
    """The sorted items that are in either array."""
    return unique(np.concatenate((ar1, ar2), None))


def intersect1d(ar1, ar2, assume_unique=False, return_indices=False):
    """The sorted items that are in both arrays, and optionally their first places in each."""
    (first, first_places), (second, second_places) = unique(ar1, True), unique(ar2, True)
    common = first[isin(first, second)].astype(np.result_type(first, second))
    if not return_indices:
        return common
    return common, first_places[first.searchsorted(common)], second_places[second.searchsorted(common)]


def setdiff1d(ar1, ar2, assume_unique=False):
    """The sorted items of the first array that are not in the second."""
    first = np.ravel(ar1) if assume_unique else unique(ar1)
    return first[isin(first, ar2, invert=True)]


def setxor1d(ar1, ar2, assume_unique=False):
    """The sorted items that are in just one of two arrays."""
    return np.sort(np.concatenate([setdiff1d(ar1, ar2), setdiff1d(ar2, ar1)]))
