"""Reductions that leave out NaNs."""
from __future__ import absolute_import, division

import numpy as np
from _numpy import asarray
from numpy._arguments import NOT_GIVEN, given, warn
from numpy._quantiles import as_columns, finished, share_of
from numpy._statistics import degrees_lost, divided, root_of, squared_sizes, weights_for

_ALL_NAN = "All-NaN slice encountered"


def _may_have_nan(a):
    return a.dtype.kind in "fcO"


def _without_nan(a, substitute):
    a = asarray(a)
    return np.where(a != a, substitute, a) if _may_have_nan(a) else a


def nansum(a, axis=None, dtype=None, out=None, keepdims=False, initial=NOT_GIVEN, where=True):
    """The sum, with NaN taken as 0."""
    return np.sum(_without_nan(a, 0), axis, dtype, out, keepdims, initial, where)


def nanprod(a, axis=None, dtype=None, out=None, keepdims=False, initial=NOT_GIVEN, where=True):
    """The product, with NaN taken as 1."""
    return np.prod(_without_nan(a, 1), axis, dtype, out, keepdims, initial, where)


def nancumsum(a, axis=None, dtype=None, out=None):
    """The running sums, with NaN taken as 0."""
    return _without_nan(a, 0).cumsum(axis, dtype, out)


def nancumprod(a, axis=None, dtype=None, out=None):
    """The running products, with NaN taken as 1."""
    return _without_nan(a, 1).cumprod(axis, dtype, out)


def _extreme(ufunc, loser, a, axis, out, keepdims, initial, where):
    a = asarray(a)
    if a.dtype == object:
        a = np.where(np.all(a != a, axis, keepdims=True), a, _without_nan(a, loser))
    result = ufunc.reduce(a, axis, None, out, keepdims, **given(initial=initial, where=where))
    if np.any(result != result):
        warn(_ALL_NAN)
    return result


def nanmax(a, axis=None, out=None, keepdims=False, initial=NOT_GIVEN, where=True):
    """The greatest item that is not NaN."""
    return _extreme(np.fmax, -np.inf, a, axis, out, keepdims, initial, where)


def nanmin(a, axis=None, out=None, keepdims=False, initial=NOT_GIVEN, where=True):
    """The least item that is not NaN."""
    return _extreme(np.fmin, np.inf, a, axis, out, keepdims, initial, where)


def _contenders(a, axis, loser):
    a = asarray(a)
    if a.size > 0 and np.all(a != a, axis).any():
        raise ValueError(_ALL_NAN)
    return _without_nan(a, loser)


def nanargmax(a, axis=None, out=None, *, keepdims=False):
    """The index of the first greatest item that is not NaN."""
    return _contenders(a, axis, -np.inf).argmax(axis, out, keepdims=keepdims)


def nanargmin(a, axis=None, out=None, *, keepdims=False):
    """The index of the first least item that is not NaN."""
    return _contenders(a, axis, np.inf).argmin(axis, out, keepdims=keepdims)


def _check_inexact(dtype, out):
    if dtype is not None and np.dtype(dtype).kind not in "fc":
        raise TypeError("If a is inexact, then dtype must be inexact")
    if out is not None and out.dtype.kind not in "fc":
        raise TypeError("If a is inexact, then out must be inexact")


def _mean_and_count(a, axis, dtype, out, keepdims, where):
    count = np.sum(a == a, axis, keepdims=keepdims, where=where)
    total = nansum(a, axis, dtype, out, keepdims, where=where)
    with np.errstate(invalid="ignore", divide="ignore"):
        return divided(total, count), count


def nanmean(a, axis=None, dtype=None, out=None, keepdims=False, *, where=True):
    """The mean of the items that are not NaN."""
    a = asarray(a)
    if not _may_have_nan(a):
        return np.mean(a, axis, dtype, out, keepdims, where=where)
    _check_inexact(dtype, out)
    result, count = _mean_and_count(a, axis, dtype, out, keepdims, where)
    if not count.all():
        warn("Mean of empty slice")
    return result


def nanvar(a, axis=None, dtype=None, out=None, ddof=0, keepdims=False, *, where=True, mean=None, correction=NOT_GIVEN):
    """The variance of the items that are not NaN."""
    a = asarray(a)
    if not _may_have_nan(a):
        return np.var(a, axis, dtype, out, ddof, keepdims, where=where, mean=mean, correction=correction)
    _check_inexact(dtype, out)
    if mean is None:
        mean, _ = _mean_and_count(a, axis, dtype, None, True, where)
    deviations = np.where(a != a, 0, a - mean).astype(a.dtype)
    total = np.sum(squared_sizes(deviations), axis, dtype, out, keepdims, where=where)
    freedom = np.sum(a == a, axis, keepdims=keepdims, where=where) - degrees_lost(ddof, correction)
    if (freedom <= 0).any():
        warn("Degrees of freedom <= 0 for slice.")
    return divided(total, np.where(freedom > 0, freedom, np.nan))


def nanstd(a, axis=None, dtype=None, out=None, ddof=0, keepdims=False, *, where=True, mean=None, correction=NOT_GIVEN):
    """The standard deviation of the items that are not NaN."""
    return root_of(nanvar(a, axis, dtype, out, ddof, keepdims, where=where, mean=mean, correction=correction))


def _for_each_line(summarise, a, axis, out, keepdims, weights=None):
    """`summarise` takes the items of a line that are not NaN, and their weights."""
    if a.size == 0:
        return nanmean(a, axis, None, out, keepdims)
    columns = as_columns(a, axis)
    if weights is not None:
        weights = as_columns(np.broadcast_to(weights_for(a, weights, axis), a.shape), axis).reshape(len(columns), -1)
    results = []
    for number, line in enumerate(columns.reshape(len(columns), -1).T):
        kept = line == line
        if not kept.any():
            warn(_ALL_NAN)
            kept = ~kept
        results.append(summarise(line[kept], None if weights is None else weights[kept, number]))
    result = np.stack(results, -1).reshape(np.shape(results[0]) + columns.shape[1:])
    return finished(result, a, axis, out, keepdims)


def nanmedian(a, axis=None, out=None, overwrite_input=False, keepdims=False):
    """The median of the items that are not NaN."""
    return _for_each_line(lambda line, _: np.median(line), asarray(a), axis, out, keepdims)


def nanquantile(a, q, axis=None, out=None, overwrite_input=False, method="linear", keepdims=False, *, weights=None):
    """Quantiles of the items that are not NaN."""

    def summarise(line, shares):
        return np.quantile(line, q, method=method, weights=shares)

    return _for_each_line(summarise, asarray(a), axis, out, keepdims, weights)


def nanpercentile(a, q, axis=None, out=None, overwrite_input=False, method="linear", keepdims=False, *, weights=None):
    """Percentiles of the items that are not NaN."""
    return nanquantile(a, share_of(q), axis, out, overwrite_input, method, keepdims, weights=weights)
