"""The options for printing arrays, and the writing of single floats."""
from __future__ import absolute_import, division

from operator import index

import numpy as np
from _numpy import _array_text, _describe, _numeral, _set_print_options
from numpy._arguments import refuse_others, unsupported

_NATIVE_ORDER = "edgeitems threshold linewidth precision floatmode suppress nanstr infstr sign formatter".split()
_options = {
    "edgeitems": 3,
    "threshold": 1000,
    "floatmode": "maxprec",
    "precision": 8,
    "suppress": False,
    "linewidth": 75,
    "nanstr": "nan",
    "infstr": "inf",
    "sign": "-",
    "formatter": None,
    "legacy": False,
    "override_repr": None,
}


def _changed(**changes):
    """The present options, with those of the changes that are not None."""
    options = dict(_options, **{name: value for name, value in changes.items() if value is not None})
    for name in "legacy", "override_repr":
        if options[name]:
            raise unsupported("the print option %s" % name)
    if options["floatmode"] not in ("fixed", "unique", "maxprec", "maxprec_equal"):
        raise ValueError('floatmode option must be one of "fixed", "unique", "maxprec", "maxprec_equal"')
    if options["sign"] not in ("-", "+", " "):
        raise ValueError("sign option must be one of ' ', '+', or '-'")
    if not isinstance(options["threshold"], (int, float, np.number)):
        raise TypeError("threshold must be numeric")
    if options["threshold"] != options["threshold"]:
        raise ValueError("threshold must be non-NAN, try sys.maxsize for untruncated representation")
    if not hasattr(options["precision"], "__index__"):
        raise TypeError("precision must be an integer")
    if options["precision"] < 0:
        raise ValueError("precision must be >= 0")
    return options


def _native(options):
    return [options[name] for name in _NATIVE_ORDER]


def _adopt(options):
    _set_print_options(_native(options))
    _options.update(options)


def get_printoptions():
    """The options for printing arrays."""
    return dict(_options)


def set_printoptions(
    precision=None,
    threshold=None,
    edgeitems=None,
    linewidth=None,
    suppress=None,
    nanstr=None,
    infstr=None,
    formatter=None,
    sign=None,
    floatmode=None,
    *,
    legacy=None,
    override_repr=None,
):
    """Changes how arrays are printed. Any call that gives no formatter removes the present one."""
    _adopt(dict(_changed(**locals()), formatter=formatter))


class printoptions(object):
    """Changes how arrays are printed, for a `with` block."""

    def __init__(self, *args, **kwargs):
        self._change = lambda: set_printoptions(*args, **kwargs)

    def __enter__(self):
        self._former = get_printoptions()
        self._change()
        return get_printoptions()

    def __exit__(self, *raised):
        _adopt(self._former)


def array2string(
    a, max_line_width=None, precision=None, suppress_small=None, separator=" ", prefix="", *, suffix="", **options
):
    """The items of an array in brackets, laid out to stand between a prefix and a suffix."""
    refuse_others("array2string", set(options) - {"formatter", "threshold", "edgeitems", "sign", "floatmode", "legacy"})
    options = _changed(linewidth=max_line_width, precision=precision, suppress=suppress_small, **options)
    return _array_text(a, _native(options), separator, len(prefix), len(suffix))


def array_repr(arr, max_line_width=None, precision=None, suppress_small=None):
    """The repr of an array, under other options."""
    options = _changed(linewidth=max_line_width, precision=precision, suppress=suppress_small)
    return _describe(arr, _native(options), True)


def array_str(a, max_line_width=None, precision=None, suppress_small=None):
    """The str of an array, under other options."""
    options = _changed(linewidth=max_line_width, precision=precision, suppress=suppress_small)
    return _describe(a, _native(options), False)


def _digit_limits(precision, unique, min_digits):
    for name, count in ("precision", precision), ("min_digits", min_digits):
        if count is not None and index(count) < 0:
            raise ValueError("%s must be >= 0" % name)
    if not unique and precision is None:
        raise TypeError("in non-unique mode `precision` must be supplied")
    if precision and min_digits and min_digits > precision:
        raise ValueError("min_digits must be less than or equal to precision")
    return np.inf if precision is None else precision, (min_digits or 0) if unique else precision


def _written(x, whole, fraction, trim, sign, pad_left):
    if trim not in ("k", ".", "0", "-"):
        raise TypeError("if supplied, trim must be 'k', '.', '0' or '-' found `%s`" % trim)
    if trim != "k":
        fraction = fraction.rstrip("0") or ("0" if trim == "0" else "")
    whole = ("-" if np.signbit(x) else "+" if sign else "") + whole
    return whole.rjust(pad_left or 0), "" if trim == "-" and not fraction else "." + fraction


def _as_float(x):
    return x if isinstance(x, np.floating) else np.float64(x)


def _not_finite(x, sign):
    return ("+" if sign and x > 0 else "") + str(x)


def format_float_positional(
    x,
    precision=None,
    unique=True,
    fractional=True,
    trim="k",
    sign=False,
    pad_left=None,
    pad_right=None,
    min_digits=None,
):
    """A float written without an exponent."""
    x = _as_float(x)
    most, least = _digit_limits(precision, unique, min_digits)
    if not np.isfinite(x):
        return _not_finite(x, sign)
    if fractional:
        whole, fraction, _ = _numeral(abs(x), False, most, least)
    elif most == 0:
        raise ValueError("precision must be greater than 0 if fractional=False")
    else:
        first, others, exponent = _numeral(abs(x), True, most - 1, max(least - 1, 0))
        digits, point = "0" * -exponent + first + others, max(exponent, 0) + 1
        whole, fraction = digits[:point].ljust(point, "0"), digits[point:]
    whole, fraction = _written(x, whole, fraction, trim, sign, pad_left)
    return whole + (fraction if pad_right is None else fraction.ljust(pad_right + 1))


def format_float_scientific(
    x, precision=None, unique=True, trim="k", sign=False, pad_left=None, exp_digits=None, min_digits=None
):
    """A float written with an exponent."""
    x = _as_float(x)
    most, least = _digit_limits(precision, unique, min_digits)
    if not np.isfinite(x):
        return _not_finite(x, sign)
    whole, fraction, exponent = _numeral(abs(x), True, most, least)
    ending = "e%+0*d" % (1 + (2 if exp_digits is None else exp_digits), exponent)
    return "".join(_written(x, whole, fraction, trim, sign, pad_left)) + ending
