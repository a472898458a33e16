"""Reading the arguments that many functions share."""
from __future__ import absolute_import

import sys
from operator import index

from _numpy import asarray, ndarray
from numpy.exceptions import AxisError

text_types = (str, type(u""))
if sys.version_info[0] == 2:
    range = xrange
else:
    range = range


class _NotGiven(object):
    def __repr__(self):
        return "<no value>"


NOT_GIVEN = _NotGiven()


def given(**options):
    """The options that the caller supplied."""
    return dict((name, value) for name, value in options.items() if value is not NOT_GIVEN)


def refuse_others(function, names):
    """For a function that takes its options through **, the names that are left when it has taken its own."""
    for name in names:
        raise TypeError("%s() got an unexpected keyword argument %r" % (function, name))


def unsupported(what):
    return NotImplementedError("Amphis doesn't have %s" % what)


def warn(message, category=RuntimeWarning):
    """Warns in the name of the line that called NumPy."""
    import warnings

    frame, level = sys._getframe(), 1
    while frame.f_back is not None and frame.f_globals.get("__name__", "").startswith("numpy."):
        frame, level = frame.f_back, level + 1
    warnings.warn(message, category, level)


def to_axis(axis, ndim, name=None):
    """An axis counted from the front."""
    axis = index(axis)
    if not -ndim <= axis < ndim:
        raise AxisError(axis, ndim, name)
    return axis % ndim


def to_tuple(value):
    """One value or a sequence of them."""
    try:
        return tuple(value)
    except TypeError:
        return (value,)


def to_axes(axes, ndim, name=None, may_repeat=False):
    """None, an axis or several, as a tuple of axes counted from the front."""
    if axes is None:
        return tuple(range(ndim))
    axes = tuple([to_axis(axis, ndim, name) for axis in to_tuple(axes)])
    if not may_repeat and len(set(axes)) < len(axes):
        raise ValueError("repeated axis" if name is None else "repeated axis in `%s` argument" % name)
    return axes


def with_axis(a, axis):
    """An array and an axis of it, where None stands for all the items in one line."""
    a = asarray(a)
    return (a.ravel(), 0) if axis is None else (a, to_axis(axis, a.ndim))


def check_vector(a):
    if a.ndim != 1:
        raise ValueError("object %s for desired array" % ("too deep" if a.ndim > 1 else "of too small depth"))
    return a


def as_integers(values, casting="same_kind"):
    if isinstance(values, ndarray):
        return values.astype(int, casting=casting, copy=False)
    return asarray(values, int)


def product(lengths):
    total = 1
    for length in lengths:
        total *= length
    return total


def along(axis, key):
    """A subscript that applies a key to one axis."""
    return (slice(None),) * axis + (key,)


def replaced(shape, axis, *lengths):
    """A shape with other lengths in place of that of one axis."""
    return shape[:axis] + lengths + shape[axis + 1 :]


def unwrapped(array):
    """The scalar in an array that has no axes. Anything else is itself."""
    return array[()] if isinstance(array, ndarray) and array.ndim == 0 else array


def deliver(result, out, complaint="output array does not match result"):
    """The result, or else `out` once the result has been stored there."""
    if out is None:
        return unwrapped(result)
    if not isinstance(out, ndarray):
        raise TypeError("output must be an array")
    if out.shape != getattr(result, "shape", ()):
        raise ValueError(complaint)
    out[...] = result
    return out
