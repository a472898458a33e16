"""Means, spreads and correlations."""
from __future__ import absolute_import, division

import numpy as np
from _numpy import asarray
from numpy._arguments import NOT_GIVEN, product, to_axes, warn


def _count(a, axis, keepdims, where):
    """How many items go into each result."""
    if where is not True:
        return np.broadcast_to(where, a.shape).sum(axis, int, keepdims=keepdims)
    return a.size if axis is None else product([a.shape[each] for each in to_axes(axis, a.ndim, may_repeat=True)])


def divided(total, count):
    """A sum divided in double precision, and kept in its own dtype and place."""
    if isinstance(total, np.ndarray):
        return np.divide(total, asarray(count), total, casting="unsafe")
    if isinstance(total, np.generic):
        return total / count if total.dtype == float else total.dtype.type(total / asarray(count)[()])
    return total / asarray(count)[()]


def _summing_type(a, dtype):
    return float if dtype is None and a.dtype.kind in "biu" else dtype


def mean(a, axis=None, dtype=None, out=None, keepdims=False, *, where=True):
    """The mean, over all or some axes."""
    a = asarray(a)
    count = _count(a, axis, keepdims, where)
    if not (count if where is True else count.all()):
        warn("Mean of empty slice")
    if dtype is None and out is None and a.dtype.char == "e":
        return mean(a, axis, "f", None, keepdims, where=where).astype("e")
    return divided(a.sum(axis, _summing_type(a, dtype), out, keepdims, where=where), count)


def degrees_lost(ddof, correction):
    if correction is not NOT_GIVEN and ddof != 0:
        raise ValueError("ddof and correction can't be provided simultaneously.")
    return ddof if correction is NOT_GIVEN else correction


def squared_sizes(deviations):
    deviations = asarray(deviations)
    if deviations.dtype.kind == "c":
        return deviations.real * deviations.real + deviations.imag * deviations.imag
    return deviations * (deviations.conj() if deviations.dtype.kind == "O" else deviations)


def var(a, axis=None, dtype=None, out=None, ddof=0, keepdims=False, *, where=True, mean=None, correction=NOT_GIVEN):
    """The variance, over all or some axes. The divisor is the count less ddof."""
    a = asarray(a)
    freedom = _count(a, axis, keepdims, where) - degrees_lost(ddof, correction)
    if np.any(freedom <= 0):
        warn("Degrees of freedom <= 0 for slice")
    dtype = _summing_type(a, dtype)
    if mean is None:
        mean = divided(a.sum(axis, dtype, None, True, where=where), _count(a, axis, True, where))
    return divided(np.sum(squared_sizes(a - mean), axis, dtype, out, keepdims, where=where), np.maximum(freedom, 0))


def root_of(variance):
    if isinstance(variance, np.ndarray):
        return np.sqrt(variance, variance)
    return variance.dtype.type(np.sqrt(variance)) if isinstance(variance, np.generic) else np.sqrt(variance)


def std(a, axis=None, dtype=None, out=None, ddof=0, keepdims=False, *, where=True, mean=None, correction=NOT_GIVEN):
    """The standard deviation, over all or some axes. The divisor is the count less ddof."""
    return root_of(var(a, axis, dtype, out, ddof, keepdims, where=where, mean=mean, correction=correction))


def weights_for(a, weights, axis):
    """Weights that have the shape of an array or of some of its axes, made to broadcast against it."""
    weights = asarray(weights)
    if weights.shape == a.shape:
        return weights
    if axis is None:
        raise TypeError("Axis must be specified when shapes of a and weights differ.")
    axes = to_axes(axis, a.ndim)
    if weights.shape != tuple([a.shape[each] for each in axes]):
        raise ValueError("Shape of weights must be consistent with shape of a along specified axis.")
    return np.moveaxis(weights.reshape(weights.shape + (1,) * (a.ndim - len(axes))), range(len(axes)), axes)


def average(a, axis=None, weights=None, returned=False, *, keepdims=False):
    """The weighted mean, and optionally the sum of the weights."""
    a = asarray(a)
    axis = None if axis is None else to_axes(axis, a.ndim, "axis")
    if weights is None:
        result = mean(a, axis, keepdims=keepdims)
        total = asarray(result).dtype.type(_count(a, axis, keepdims, True))
    else:
        weights = weights_for(a, weights, axis)
        dtype = np.result_type(a, weights, _summing_type(a, None) or a)
        total = weights.sum(axis, dtype, keepdims=keepdims)
        if np.any(total == 0):
            raise ZeroDivisionError("Weights sum to zero, can't be normalized")
        result = np.multiply(a, weights, dtype=dtype).sum(axis, keepdims=keepdims) / total
    return (result, np.broadcast_to(total, np.shape(result)).copy()[()]) if returned else result


def _variables(data, name, rowvar):
    """A row for each variable."""
    data = asarray(data)
    if data.ndim > 2:
        raise ValueError("%s has more than 2 dimensions" % name)
    return np.atleast_2d(data if rowvar else data.T)


def _observation_weights(weights, name, count):
    weights = asarray(weights, float)
    if name == "fweights" and (weights != np.rint(weights)).any():
        raise TypeError("fweights must be integer")
    if weights.ndim > 1:
        raise RuntimeError("cannot handle multidimensional %s" % name)
    if len(weights) != count:
        raise RuntimeError("incompatible numbers of samples and %s" % name)
    if (weights < 0).any():
        raise ValueError("%s cannot be negative" % name)
    return weights


def cov(m, y=None, rowvar=True, bias=False, ddof=None, fweights=None, aweights=None, *, dtype=None):
    """The covariance of every pair of variables, each of which is a row."""
    if ddof is not None and ddof != int(ddof):
        raise ValueError("ddof must be integer")
    ddof = (0 if bias else 1) if ddof is None else ddof
    data = _variables(m, "m", rowvar)
    if len(data) == 0:
        return np.empty((0, 0))
    if y is not None:
        data = np.concatenate([data, _variables(y, "y", rowvar)])
    data = data.astype(np.result_type(data, float) if dtype is None else dtype)
    count = data.shape[1]
    weights = None if fweights is None else _observation_weights(fweights, "fweights", count)
    freedom = (count if weights is None else weights.sum()) - ddof
    if aweights is not None:
        importance = _observation_weights(aweights, "aweights", count)
        weights = importance if weights is None else weights * importance
        freedom = weights.sum() - ddof * (weights * importance).sum() / weights.sum()
    if freedom <= 0:
        warn("Degrees of freedom <= 0 for slice")
    data -= average(data, 1, weights, keepdims=True)
    sums = data.dot((data if weights is None else data * weights).T.conj())
    sums *= np.divide(1.0, max(freedom, 0))
    return sums.squeeze()


def corrcoef(x, y=None, rowvar=True, *, dtype=None):
    """Pearson's correlation of every pair of variables, each of which is a row."""
    covariance = cov(x, y, rowvar, dtype=dtype)
    if covariance.ndim == 0:
        return covariance / covariance
    spreads = np.sqrt(covariance.diagonal().real)
    result = covariance / spreads[:, None] / spreads
    for part in (result.real, result.imag) if result.dtype.kind == "c" else (result,):
        part.clip(-1, 1, part)
    return result
