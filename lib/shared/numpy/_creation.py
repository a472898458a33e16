"""Making arrays that are filled, evenly spaced, or computed."""
from __future__ import absolute_import, division

from operator import index

import numpy as np
from numpy._arguments import unsupported


def ones(shape, dtype=None, order="C", *, device=None, like=None):
    """A new array of ones."""
    result = np.empty(shape, dtype, order, device=device, like=like)
    result.fill(1)
    return result


def _filled(result, value):
    np.copyto(result, value, "unsafe")
    return result


def full(shape, fill_value, dtype=None, order="C", *, device=None, like=None):
    """A new array that has one value throughout."""
    if dtype is None:
        dtype = np.asarray(fill_value).dtype
    return _filled(np.empty(shape, dtype, order, device=device, like=like), fill_value)


def full_like(a, fill_value, dtype=None, order="K", subok=True, shape=None, *, device=None):
    """A new array with the shape and dtype of another, and one value throughout."""
    return _filled(np.empty_like(a, dtype, order, subok, shape, device=device), fill_value)


def zeros_like(a, dtype=None, order="K", subok=True, shape=None, *, device=None):
    """A new array of zeros with the shape and dtype of another."""
    result = np.empty_like(a, dtype, order, subok, shape, device=device)
    result.fill("" if result.dtype.kind == "U" else 0)
    return result


def ones_like(a, dtype=None, order="K", subok=True, shape=None, *, device=None):
    """A new array of ones with the shape and dtype of another."""
    return full_like(a, 1, dtype, order, subok, shape, device=device)


def copy(a, order="K", subok=False):
    """A copy, as an array."""
    return np.array(a, order=order)


def astype(x, dtype, *, copy=True, device=None):
    """An array or a scalar, cast to a dtype."""
    if not isinstance(x, (np.ndarray, np.generic)):
        raise TypeError("Input should be a NumPy array or scalar. It is a %s instead." % type(x))
    np.empty(0, device=device)
    return x.astype(dtype, copy=copy)


def ascontiguousarray(a, dtype=None, *, like=None):
    """An array with at least one axis, laid out row by row."""
    return np.array(a, dtype, copy=None, order="C", ndmin=1, like=like)


def asfortranarray(a, dtype=None, *, like=None):
    """An array with at least one axis, laid out column by column."""
    return np.array(a, dtype, copy=None, order="F", ndmin=1, like=like)


def asarray_chkfinite(a, dtype=None, order=None):
    """The argument as an array, which must have no NaN and no infinity."""
    a = np.asarray(a, dtype, order)
    if a.dtype.kind in "fc" and not np.isfinite(a).all():
        raise ValueError("array must not contain infs or NaNs")
    return a


def require(a, dtype=None, requirements=None, *, like=None):
    """The argument as an array that has certain flags, copied if need be."""
    letters = set(name[0].upper() for name in requirements or ())
    if not letters <= set("CFAWOE"):
        raise unsupported("the requirements %r" % (requirements,))
    if letters >= set("CF"):
        raise ValueError('Cannot specify both "C" and "F" order')
    order = "F" if "F" in letters else "C" if "C" in letters else "A"
    a = np.asarray(a, dtype, order, like=like)
    return a if all(a.flags[letter] for letter in letters - set("E")) else a.copy(order)


def fromfunction(function, shape, *, dtype=float, like=None, **kwargs):
    """What a function gives for the arrays of each item's indices."""
    return function(*np.asarray(np.indices(shape, dtype), like=like), **kwargs)


def fromiter(iter, dtype, count=-1, *, like=None):
    """An array with one axis, of what an iterable gives."""
    from itertools import islice

    if np.dtype(dtype).itemsize == 0:
        raise ValueError("Must specify length when using variable-size data-type.")
    items = list(iter if count < 0 else islice(iter, count))
    if len(items) < count:
        raise ValueError("iterator too short: Expected %d but iterator had only %d items." % (count, len(items)))
    result = np.empty(len(items), dtype, like=like)
    for position, item in enumerate(items):
        result[position] = item
    return result


def _inexact_type(*bounds):
    numbers = [bound if isinstance(bound, (int, float, complex)) else np.asarray(bound) for bound in bounds]
    return np.result_type(0.0, *numbers)


def _finished(samples, axis, dtype):
    if axis != 0:
        samples = np.moveaxis(samples, 0, axis)
    return samples if dtype is None else samples.astype(dtype, copy=False)


def linspace(start, stop, num=50, endpoint=True, retstep=False, dtype=None, axis=0, *, device=None):
    """So many evenly spaced numbers from start to stop."""
    num = index(num)
    if num < 0:
        raise ValueError("Number of samples, %d, must be non-negative." % num)
    working = _inexact_type(start, stop)
    start, stop = np.asarray(start, working), np.asarray(stop, working)
    span = stop - start
    gaps = num - 1 if endpoint else num
    counts = np.arange(num, dtype=working, device=device).reshape((num,) + (1,) * np.ndim(span))
    step = span / gaps if gaps > 0 else np.nan
    # A step that has underflowed to zero would lose the span.
    offsets = counts * step if gaps > 0 and np.all(step) else counts / max(gaps, 1) * span
    samples = offsets + start
    if endpoint and num > 1:
        samples[-1] = stop
    if dtype is not None and np.dtype(dtype).kind in "iu":
        samples = np.floor(samples)
    samples = _finished(samples, axis, dtype)
    return (samples, step) if retstep else samples


def logspace(start, stop, num=50, endpoint=True, base=10.0, dtype=None, axis=0):
    """So many powers of a base, whose exponents are evenly spaced from start to stop."""
    if np.ndim(base) > 0:
        start, stop, base = np.broadcast_arrays(start, stop, base)
    return _finished(np.power(base, linspace(start, stop, num, endpoint)), axis, dtype)


def geomspace(start, stop, num=50, endpoint=True, dtype=None, axis=0):
    """So many numbers from start to stop, each a fixed multiple of the one before."""
    start, stop = np.asarray(start), np.asarray(stop)
    if not (start.all() and stop.all()):
        raise ValueError("Geometric sequence cannot include zero")
    working = np.result_type(start, stop, np.dtype(dtype), 0.0)
    direction = np.sign(start.astype(working))
    first, last = start / direction, stop / direction
    samples = logspace(np.log10(first), np.log10(last), num, endpoint)
    samples[:1] = first
    if endpoint and num > 1:
        samples[-1] = last
    return _finished(samples * direction, axis, dtype)
