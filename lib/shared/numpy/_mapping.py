"""Applying a Python function across an array."""
from __future__ import absolute_import, division

import numpy as np
from _numpy import asarray
from numpy._arguments import to_axis, unsupported


def apply_along_axis(func1d, axis, arr, *args, **kwargs):
    """What a function gives for each line along an axis."""
    arr = asarray(arr)
    axis = to_axis(axis, arr.ndim)
    lines = np.moveaxis(arr, axis, -1)
    result = None
    for place in np.ndindex(lines.shape[:-1]):
        value = asarray(func1d(lines[place], *args, **kwargs))
        if result is None:
            result = np.empty(lines.shape[:-1] + value.shape, value.dtype)
        result[place] = value
    if result is None:
        raise ValueError("Cannot apply_along_axis when any iteration dimensions are 0")
    count = result.ndim - arr.ndim + 1
    return np.moveaxis(result, range(-count, 0), range(axis, axis + count))


def apply_over_axes(func, a, axes):
    """The result of a reduction over each of some axes in turn, which are kept with length 1."""
    result = asarray(a)
    ndim = result.ndim
    for axis in np.ravel(axes).tolist():
        result = func(result, axis % ndim)
        if result.ndim == ndim - 1:
            result = np.expand_dims(result, axis)
        if result.ndim != ndim:
            raise ValueError("function is not returning an array of the correct shape")
    return result


def piecewise(x, condlist, funclist, *args, **kw):
    """For each item, what the function or constant of the last true condition gives. An extra one is the default."""
    x, conditions = asarray(x), asarray(condlist, bool)
    if conditions.ndim == 0 or conditions.ndim == 1 and x.ndim > 0:
        conditions = conditions[None]
    count = len(conditions)
    if len(funclist) not in (count, count + 1):
        raise ValueError("with %d condition(s), either %d or %d functions are expected" % (count, count, count + 1))
    result = np.zeros_like(x)
    for condition, piece in zip(list(conditions) + [~conditions.any(0)], funclist):
        if condition.any():
            result[condition] = piece(x[condition], *args, **kw) if callable(piece) else piece
    return result


class vectorize(object):
    """A function that calls another on each item of its arguments, which it broadcasts."""

    def __init__(self, pyfunc=None, otypes=None, doc=None, excluded=None, cache=False, signature=None):
        if signature is not None:
            raise unsupported("the argument signature of vectorize")
        self.otypes = None if otypes is None else [np.dtype(each).char for each in otypes]
        self.excluded, self.cache, self.__doc__ = set(excluded or ()), cache, doc
        self.pyfunc = None
        if pyfunc is not None:
            self._adopt(pyfunc)

    def _adopt(self, function):
        if not callable(function):
            raise TypeError("When used as a decorator, only accepts keyword arguments.")
        self.pyfunc = self.__wrapped__ = function
        self.__name__ = getattr(function, "__name__", "?")
        self.__doc__ = self.__doc__ or function.__doc__
        return self

    def __call__(self, *args, **kwargs):
        if self.pyfunc is None:
            return self._adopt(*args, **kwargs)
        arguments = dict(enumerate(args), **kwargs)
        keys = [key for key in list(range(len(args))) + list(kwargs) if key not in self.excluded]
        if not keys:
            return self.pyfunc(*args, **kwargs)

        def call(items):
            arguments.update(zip(keys, items))
            return self.pyfunc(*[arguments[key] for key in range(len(args))], **{key: arguments[key] for key in kwargs})

        arrays = np.broadcast_arrays(*[arguments[key] for key in keys])
        if arrays[0].size == 0 and self.otypes is None:
            raise ValueError("cannot call `vectorize` on size 0 inputs unless `otypes` is set")
        # The dtypes are those of a trial on the first items, which as in NumPy is a call of its own unless cached.
        trial = [call([a.flat[0] for a in arrays])] if self.otypes is None else []
        results = trial[: 1 if self.cache else 0]
        results += [call(items) for items in list(zip(*[a.ravel().tolist() for a in arrays]))[len(results) :]]
        dtypes = self.otypes or [asarray(each).dtype.char for each in (trial[0] if type(trial[0]) is tuple else trial)]
        columns = [results] if len(dtypes) == 1 else [[each[n] for each in results] for n in range(len(dtypes))]
        shape = arrays[0].shape
        outputs = [np.fromiter(items, object).astype(dtype).reshape(shape) for items, dtype in zip(columns, dtypes)]
        return outputs[0] if len(outputs) == 1 else tuple(outputs)
