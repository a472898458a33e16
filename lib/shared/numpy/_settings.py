"""What happens on a floating-point fault."""
from __future__ import absolute_import

import sys

from _numpy import _set_fault_modes
from numpy._arguments import NOT_GIVEN

_FAULTS = ("divide", "over", "under", "invalid")
_MODES = ("ignore", "warn", "raise", "call", "print", "log")
_modes = {"divide": "warn", "over": "warn", "under": "ignore", "invalid": "warn"}
_handler = None


def geterr():
    """What is done on each kind of fault."""
    return dict((fault, _modes[fault]) for fault in _FAULTS)


def seterr(all=None, divide=None, over=None, under=None, invalid=None):
    """Chooses what is done on each kind of fault, and gives the former choices."""
    former = geterr()
    modes = [mode or all or former[fault] for fault, mode in zip(_FAULTS, (divide, over, under, invalid))]
    for mode in modes:
        if mode not in _MODES:
            raise ValueError("invalid error mode %r" % (mode,))
    _modes.update(zip(_FAULTS, modes))
    _set_fault_modes(modes)
    return former


def geterrcall():
    """What the modes "call" and "log" report to."""
    return _handler


def seterrcall(func):
    """Sets what the modes "call" and "log" report to, and gives what they did."""
    global _handler
    if not (func is None or callable(func) or callable(getattr(func, "write", None))):
        raise TypeError("python object must be callable or have a callable write method")
    former, _handler = _handler, func
    return former


def _hand_over(mode, fault, message, flags):
    if mode != "print" and _handler is None:
        raise NameError("python callback specified for %s but no function found." % fault)
    if mode == "call":
        _handler(fault, flags)
    else:
        (sys.stderr if mode == "print" else _handler).write("Warning: %s\n" % message)


class errstate(object):
    """Changes what is done on faults, for a `with` block or a decorated function."""

    def __init__(self, call=NOT_GIVEN, all=None, divide=None, over=None, under=None, invalid=None):
        self._handler = call
        self._modes = (all, divide, over, under, invalid)
        self._former = []

    def __enter__(self):
        modes = seterr(*self._modes)
        self._former.append((modes, _handler if self._handler is NOT_GIVEN else seterrcall(self._handler)))

    def __exit__(self, *raised):
        modes, handler = self._former.pop()
        seterr(**modes)
        seterrcall(handler)

    def __call__(self, function):
        from functools import wraps

        @wraps(function)
        def guarded(*args, **kwargs):
            with self:
                return function(*args, **kwargs)

        return guarded
