"""Differences, integrals, interpolation and convolution of sampled functions."""
from __future__ import absolute_import, division

import numpy as np
from _numpy import _correlate, asarray
from numpy._arguments import NOT_GIVEN, along, check_vector, refuse_others, replaced, to_axes, to_axis


def _neighbours(a, axis):
    """Each item but the last along an axis, and the one after it."""
    axis = to_axis(axis, a.ndim)
    return a[along(axis, slice(-1))], a[along(axis, slice(1, None))]


def diff(a, n=1, axis=-1, prepend=NOT_GIVEN, append=NOT_GIVEN):
    """The difference of each item from the one before it along an axis, taken n times."""
    if n == 0:
        return a
    if n < 0:
        raise ValueError("order must be non-negative but got %r" % n)
    a = asarray(a)
    if a.ndim == 0:
        raise ValueError("diff requires input that is at least one dimensional")
    axis = to_axis(axis, a.ndim)
    if prepend is not NOT_GIVEN or append is not NOT_GIVEN:
        parts = [asarray(part) for part in (prepend, a, append) if part is not NOT_GIVEN]
        end = replaced(a.shape, axis, 1)
        a = np.concatenate([part if part.ndim > 0 else np.broadcast_to(part, end) for part in parts], axis)
    for _ in range(n):
        before, after = _neighbours(a, axis)
        a = after != before if a.dtype == bool else after - before
    return a


def ediff1d(ary, to_end=None, to_begin=None):
    """The differences of successive items, in one axis, with other numbers before and after them."""
    before, after = _neighbours(np.ravel(ary), 0)
    for name, extra in ("to_begin", to_begin), ("to_end", to_end):
        if extra is not None and not np.can_cast(asarray(extra), after.dtype, "same_kind"):
            raise TypeError("dtype of `%s` must be compatible with input `ary` under the `same_kind` rule." % name)
    parts = [part for part in (to_begin, after - before, to_end) if part is not None]
    return np.concatenate(parts, None, dtype=after.dtype)


def _gaps(spacing, length):
    """One distance, or if they differ the distance between each two samples."""
    if np.ndim(spacing) == 0:
        return spacing
    spacing = asarray(spacing)
    if spacing.ndim != 1:
        raise ValueError("distances must be either scalars or 1d")
    if len(spacing) != length:
        raise ValueError("when 1d, distances must match the length of the corresponding dimension")
    gaps = diff(spacing.astype(float) if spacing.dtype.kind in "iu" else spacing)
    return gaps[0] if (gaps == gaps[0]).all() else gaps


def _weighed(weights, samples):
    return weights[0] * samples[0] + weights[1] * samples[1] + weights[2] * samples[2]


def _end_weights(near, far, is_even):
    """Those of three samples, from an end inward, in the slope at that end of the parabola through them."""
    if is_even:
        return -1.5 / near, 2.0 / near, -0.5 / near
    return -(2.0 * near + far) / (near * (near + far)), (near + far) / (near * far), -near / (far * (near + far))


def _slopes(f, gaps, edge_order):
    """Along the first axis."""
    slopes = np.empty_like(f)
    is_even = np.ndim(gaps) == 0
    if is_even:
        slopes[1:-1] = (f[2:] - f[:-2]) / (2.0 * gaps)
        gaps = [gaps, gaps]
    else:
        left, right = _neighbours(gaps.reshape((-1,) + (1,) * (f.ndim - 1)), 0)
        weights = -right / (left * (left + right)), (right - left) / (left * right), left / (right * (left + right))
        slopes[1:-1] = _weighed(weights, (f[:-2], f[1:-1], f[2:]))
    if edge_order == 1:
        slopes[0], slopes[-1] = (f[1] - f[0]) / gaps[0], (f[-1] - f[-2]) / gaps[-1]
    else:
        slopes[0] = _weighed(_end_weights(gaps[0], gaps[1], is_even), f)
        slopes[-1] = _weighed(_end_weights(-gaps[-1], -gaps[-2], is_even)[::-1], f[-3:])
    return slopes


def gradient(f, *varargs, **options):
    """The slope along each axis. The other arguments are spacings, and the options are axis and edge_order."""
    f = asarray(f)
    axes, edge_order = to_axes(options.pop("axis", None), f.ndim), options.pop("edge_order", 1)
    refuse_others("gradient", options)
    spacings = varargs or (1.0,)
    if len(spacings) == 1 and np.ndim(spacings[0]) == 0:
        spacings *= len(axes)
    if len(spacings) != len(axes):
        raise TypeError("invalid number of arguments")
    if edge_order > 2:
        raise ValueError("'edge_order' greater than 2 not supported")
    if any(f.shape[axis] <= edge_order for axis in axes):
        raise ValueError(
            "Shape of array too small to calculate a numerical gradient, "
            "at least (edge_order + 1) elements are required."
        )
    f = f if f.dtype.kind in "fcb" else f.astype(float)
    slopes = [
        _slopes(f.swapaxes(0, axis), _gaps(spacing, f.shape[axis]), edge_order).swapaxes(0, axis)
        for axis, spacing in zip(axes, spacings)
    ]
    return slopes[0] if len(slopes) == 1 else tuple(slopes)


def trapezoid(y, x=None, dx=1.0, axis=-1):
    """The integral along an axis, by the trapezoidal rule."""
    y = asarray(y)
    if x is not None and np.ndim(x) == 1:
        dx = diff(x).reshape((-1,) + (1,) * (y.ndim - 1 - to_axis(axis, y.ndim)))
    elif x is not None:
        dx = diff(x, axis=axis)
    before, after = _neighbours(y, axis)
    return (dx * (after + before) / 2.0).sum(axis)


def _one_period(xp, fp, period):
    """The points within one period, in order, and the nearest on either side of it."""
    xp = xp % period
    order = xp.argsort()
    order = np.concatenate([order[-1:], order, order[:1]])
    xp = xp[order]
    xp[0] -= period
    xp[-1] += period
    return xp, fp[order]


def _between(x, xp, fp):
    below = np.clip(xp.searchsorted(x, "right") - 1, 0, len(xp) - 1)
    above = np.minimum(below + 1, len(xp) - 1)
    low, high = fp[below], fp[above]
    with np.errstate(all="ignore"):
        slope = (high - low) / (xp[above] - xp[below])
        values = slope * (x - xp[below]) + low
        # An infinite value at one end need not spoil the way from the other.
        values = np.where(np.isnan(values), slope * (x - xp[above]) + high, values)
    return np.where((x == xp[below]) | np.isnan(values) & (low == high) & (x == x), low, values)


def interp(x, xp, fp, left=None, right=None, period=None):
    """The values at x of the straight lines that join the points (xp, fp). xp must increase."""
    x, xp = asarray(x, float), check_vector(asarray(xp, float))
    fp = check_vector(asarray(fp, complex if np.iscomplexobj(fp) else float))
    if len(xp) == 0:
        raise ValueError("array of sample points is empty")
    if len(xp) != len(fp):
        raise ValueError("fp and xp are not of the same length" + ("." if period is None else ""))
    if period == 0:
        raise ValueError("period must be a non-zero value")
    if period is not None:
        return _between(x % abs(period), *_one_period(xp, fp, abs(period)))[()]
    values = np.where(x < xp[0], fp[0] if left is None else left, _between(x, xp, fp))
    return np.where(x > xp[-1], fp[-1] if right is None else right, values)[()]


def unwrap(p, discont=None, axis=-1, *, period=2 * np.pi):
    """A signal with whole periods added, so that no step is larger than half of one."""
    p = asarray(p)
    steps = diff(p, axis=axis)
    result = p.astype(np.result_type(steps, period))
    half = period // 2 if result.dtype.kind in "iu" else period / 2
    wrapped = (steps + half) % period - half
    if 2 * half == period:
        wrapped = np.where((wrapped == -half) & (steps > 0), half, wrapped)
    corrections = np.where(abs(steps) < (period / 2 if discont is None else discont), 0, wrapped - steps)
    _neighbours(result, axis)[1][...] += corrections.cumsum(axis)
    return result


def polyval(p, x):
    """The value at x of a polynomial, whose coefficients start with the highest."""
    x = asarray(x)
    value = np.zeros_like(x)
    for coefficient in asarray(p):
        value = value * x + coefficient
    return value


def _sliding_products(signal, weights, mode):
    """The signal is at least as long as the weights."""
    if mode not in ("full", "same", "valid"):
        raise ValueError("mode must be one of 'valid', 'same', or 'full' (got %r)" % (mode,))
    overhang = {"full": len(weights) - 1, "same": len(weights) // 2, "valid": 0}[mode]
    count = len(signal) if mode == "same" else len(signal) - len(weights) + 1 + 2 * overhang
    return _correlate(signal, weights, -overhang, count)


def _signals(a, v, names):
    signals = [check_vector(asarray(each)) for each in (a, v)]
    for signal, name in zip(signals, names):
        if signal.size == 0:
            raise ValueError("%s cannot be empty" % name)
    return signals


def correlate(a, v, mode="valid"):
    """The product of a with the conjugate of v, for each shift of one along the other."""
    a, v = _signals(a, v, ["first array argument", "second array argument"])
    if len(a) < len(v):
        return _sliding_products(v.conj(), a, mode)[::-1].copy()
    return _sliding_products(a, v.conj(), mode)


def convolve(a, v, mode="full"):
    """The convolution of two sequences."""
    a, v = sorted(_signals(np.atleast_1d(a), np.atleast_1d(v), "av"), key=len, reverse=True)
    return _sliding_products(a, v[::-1], mode)
