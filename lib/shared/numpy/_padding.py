"""`pad`."""
from __future__ import absolute_import, division

import numpy as np
from numpy._arguments import along, replaced

_STATISTICS = {"maximum": "max", "minimum": "min", "mean": "mean", "median": "median"}
# The option that each mode takes, and its default.
_OPTIONS = dict.fromkeys(_STATISTICS, ("stat_length", None))
_OPTIONS.update(dict.fromkeys(["edge", "wrap", "empty"], (None, None)))
_OPTIONS.update(dict.fromkeys(["reflect", "symmetric"], ("reflect_type", "even")))
_OPTIONS.update(constant=("constant_values", 0), linear_ramp=("end_values", 0))


def _pairs(value, ndim):
    """A value for either end of each axis."""
    return np.broadcast_to(value, (ndim, 2)).tolist()


def _widths(pad_width, ndim):
    if isinstance(pad_width, dict):
        widths = [(0, 0)] * ndim
        for axis, width in pad_width.items():
            widths[axis] = _pairs(width, 1)[0]
        pad_width = widths
    if np.asarray(pad_width).dtype.kind != "i":
        raise TypeError("`pad_width` must be of integral type.")
    if np.min(pad_width) < 0:
        raise ValueError("index can't contain negative values")
    return _pairs(pad_width, ndim)


def _reflection(lines, width, repeats_edge, is_odd):
    """What goes before some lines, mirrored about their first end again and again."""
    period = len(lines) if repeats_edge else len(lines) - 1
    if period == 0:
        return lines[0]
    skipped = 0 if repeats_edge else 1
    grown = lines
    while len(grown) < len(lines) + width:
        mirrored = grown[skipped : skipped + period][::-1]
        grown = np.concatenate([2 * grown[:1] - mirrored if is_odd else mirrored, grown])
    return grown[len(grown) - len(lines) - width : len(grown) - len(lines)]


def _statistic(lines, mode, length):
    if length is not None and round(length) == 0 and mode in ("maximum", "minimum"):
        raise ValueError("stat_length of 0 yields no value for padding")
    value = getattr(np, _STATISTICS[mode])(lines if length is None else lines[: int(round(length))], 0)
    return np.round(value) if lines.dtype.kind in "iu" else value


def _margin(lines, width, mode, option):
    """What goes before the lines that run along the first axis."""
    if mode in _STATISTICS:
        return _statistic(lines, mode, option)
    if mode in ("reflect", "symmetric"):
        return _reflection(lines, width, mode == "symmetric", option == "odd")
    if mode == "linear_ramp":
        return np.linspace(option, lines[0], width, endpoint=False, dtype=lines.dtype)
    if mode == "wrap":
        return lines[np.arange(-width, 0) % len(lines)]
    return lines[0] if mode == "edge" else option


def _padded_along(array, axis, widths, mode, options):
    length = array.shape[axis]
    if length == 0 and any(widths) and mode not in ("constant", "empty"):
        raise ValueError("can't extend empty axis %d using modes other than 'constant' or 'empty'" % axis)
    result = np.zeros(replaced(array.shape, axis, length + sum(widths)), array.dtype)
    result[along(axis, slice(widths[0], widths[0] + length))] = array
    for direction, width, option in zip((1, -1), widths, options):
        if width > 0 and mode != "empty":
            lines = array.swapaxes(0, axis)[::direction]
            result.swapaxes(0, axis)[::direction][:width] = _margin(lines, width, mode, option)
    return result


def _padded_by(function, array, widths, options):
    result = pad(array, widths)
    for axis, pair in enumerate(widths):
        lines = np.moveaxis(result, axis, -1)
        for place in np.ndindex(lines.shape[:-1]):
            function(lines[place], tuple(pair), axis, options)
    return result


def pad(array, pad_width, mode="constant", **kwargs):
    """A copy with a margin at either end of each axis. The mode says what fills it."""
    array = np.array(array)
    widths = _widths(pad_width, array.ndim)
    if callable(mode):
        return _padded_by(mode, array, widths, kwargs)
    if mode not in _OPTIONS:
        raise ValueError("mode '%s' is not supported" % mode)
    name, default = _OPTIONS[mode]
    options = _pairs(kwargs.pop(name, default), array.ndim)
    if kwargs:
        raise ValueError("unsupported keyword arguments for mode '%s': %s" % (mode, set(kwargs)))
    for axis in range(array.ndim):
        array = _padded_along(array, axis, widths[axis], mode, options[axis])
    return array
