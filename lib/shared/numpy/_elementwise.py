"""Rounding, limiting and testing items, where that takes more than one ufunc."""
from __future__ import absolute_import, division

from operator import index

import numpy as np
from _numpy import asarray
from numpy._arguments import NOT_GIVEN, deliver, unwrapped


def _rounded(a, decimals):
    if a.dtype.kind == "c":
        result = np.empty_like(a)
        result.real, result.imag = _rounded(a.real, decimals), _rounded(a.imag, decimals)
        return result
    if a.dtype.kind in "iu":
        return a.copy() if decimals >= 0 else asarray(_rounded(a.astype(float), decimals)).astype(a.dtype)
    if decimals == 0:
        return np.rint(a)
    scale = 10.0 ** abs(decimals) if abs(decimals) <= 308 else np.inf
    return np.rint(a * scale) / scale if decimals > 0 else np.rint(a / scale) * scale


def round(a, decimals=0, out=None):
    """The items, rounded to so many decimals. A tie goes to the even digit."""
    return deliver(_rounded(asarray(a), index(decimals)), out, "invalid output shape")


around = round


def fix(x, out=None):
    """The nearest whole numbers toward zero."""
    return np.trunc(x, out)


def _limited(a, least, most, out, options):
    if a.dtype.kind in "iu":
        # A bound that the dtype cannot hold, and that limits nothing, is no error.
        limits = np.iinfo(a.dtype)
        least = None if isinstance(least, int) and least <= limits.min else least
        most = None if isinstance(most, int) and most >= limits.max else most
    if least is None:
        return np.positive(a, out, **options) if most is None else np.minimum(a, most, out=out, **options)
    if most is None:
        return np.maximum(a, least, out=out, **options)
    return np.minimum(np.maximum(least, a), most, out=out, **options)


def clip(a, a_min=NOT_GIVEN, a_max=NOT_GIVEN, out=None, *, min=NOT_GIVEN, max=NOT_GIVEN, **kwargs):
    """The items, limited to a range. Either bound may be None."""
    if a_min is NOT_GIVEN and a_max is NOT_GIVEN:
        a_min, a_max = [None if bound is NOT_GIVEN else bound for bound in (min, max)]
    elif a_min is NOT_GIVEN or a_max is NOT_GIVEN:
        missing = "a_min" if a_min is NOT_GIVEN else "a_max"
        raise TypeError("clip() missing 1 required positional argument: '%s'" % missing)
    elif min is not NOT_GIVEN or max is not NOT_GIVEN:
        raise ValueError("Passing `min` or `max` keyword argument when `a_min` and `a_max` are provided is forbidden.")
    return _limited(asarray(a), a_min, a_max, out, kwargs)


def _operand(value):
    """Python's numbers are kept as they are, so that they take the dtype of the array that they meet."""
    return value if isinstance(value, (int, float, complex)) else asarray(value)


def isclose(a, b, rtol=1e-05, atol=1e-08, equal_nan=False):
    """Whether each item of a is within atol + rtol * abs(b) of that of b."""
    a, b = _operand(a), _operand(b)
    b = b.astype(np.result_type(b, 1.0), copy=False) if isinstance(b, np.ndarray) else b * 1.0
    with np.errstate(invalid="ignore"):
        close = np.less_equal(abs(a - b), _operand(atol) + _operand(rtol) * abs(b)) & np.isfinite(b) | (a == b)
    return close | np.isnan(a) & np.isnan(b) if equal_nan else close


def allclose(a, b, rtol=1e-05, atol=1e-08, equal_nan=False):
    """Whether every item of a is within atol + rtol * abs(b) of that of b."""
    return bool(isclose(a, b, rtol, atol, equal_nan).all())


def array_equal(a1, a2, equal_nan=False):
    """Whether two arrays have the same shape and the same items."""
    try:
        a1, a2 = asarray(a1), asarray(a2)
    except ValueError:
        return False
    if a1.shape != a2.shape:
        return False
    return bool(((a1 == a2) | np.isnan(a1) & np.isnan(a2) if equal_nan else a1 == a2).all())


def array_equiv(a1, a2):
    """Whether two arrays are equal once they have been broadcast to one shape."""
    try:
        a1, a2 = np.broadcast_arrays(a1, a2)
    except ValueError:
        return False
    return array_equal(a1, a2)


def _is_infinity(x, out, is_negative):
    x = asarray(x)
    if x.dtype.kind == "c":
        raise TypeError("This operation is not supported for %s values because it would be ambiguous." % x.dtype)
    return np.logical_and(np.isinf(x), np.signbit(x) == is_negative, out)


def isposinf(x, out=None):
    """Whether each item is positive infinity."""
    return _is_infinity(x, out, False)


def isneginf(x, out=None):
    """Whether each item is negative infinity."""
    return _is_infinity(x, out, True)


def nan_to_num(x, copy=True, nan=0.0, posinf=None, neginf=None):
    """The items, with zero for NaN and the largest floats for the infinities, or with values that are given."""
    x = np.array(x, copy=copy)
    for part in {"f": [x], "c": [x.real, x.imag]}.get(x.dtype.kind, []):
        largest = np.finfo(part.dtype).max
        values = nan, largest if posinf is None else posinf, -largest if neginf is None else neginf
        for value, mask in zip(values, [np.isnan(part), part == np.inf, part == -np.inf]):
            np.copyto(part, value, where=mask)
    return unwrapped(x)


def real(val):
    """The real parts."""
    return val.real if hasattr(val, "real") else asarray(val).real


def imag(val):
    """The imaginary parts."""
    return val.imag if hasattr(val, "imag") else asarray(val).imag


def isreal(x):
    """Whether each item has no imaginary part."""
    return imag(x) == 0


def iscomplex(x):
    """Whether each item has an imaginary part."""
    x = asarray(x)
    return x.imag != 0 if x.dtype.kind == "c" else np.zeros(x.shape, bool)[()]


def iscomplexobj(x):
    """Whether the dtype is a complex one."""
    return asarray(x).dtype.kind == "c"


def isrealobj(x):
    """Whether the dtype is not a complex one."""
    return not iscomplexobj(x)


def real_if_close(a, tol=100):
    """The real parts if all the imaginary ones are tiny. A tol above 1 counts in steps of the dtype's eps."""
    a = asarray(a)
    is_close = a.dtype.kind == "c" and (abs(a.imag) < (tol * np.finfo(a.dtype).eps if tol > 1 else tol)).all()
    return a.real if is_close else a


def angle(z, deg=False):
    """The angle of each complex number."""
    z = asarray(z)
    radians = np.arctan2(z.imag if z.dtype.kind == "c" else 0, z.real)
    return radians * (180 / np.pi) if deg else radians


def sinc(x):
    """sin(pi * x) / (pi * x), which is 1 at zero."""
    turned = np.pi * asarray(x)
    turned = np.where(turned == 0, np.finfo(turned.dtype).eps, turned)
    return np.sin(turned) / turned
