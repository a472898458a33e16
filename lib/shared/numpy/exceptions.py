"""NumPy's own errors and warnings."""

__all__ = ["AxisError", "ComplexWarning", "DTypePromotionError", "RankWarning", "VisibleDeprecationWarning"]


class AxisError(ValueError, IndexError):
    """An axis that the array does not have."""

    def __init__(self, axis, ndim=None, msg_prefix=None):
        self._message = axis
        self.axis = None if ndim is None else axis
        self.ndim = ndim
        if ndim is not None:
            prefix = "" if msg_prefix is None else "%s: " % msg_prefix
            self._message = "%saxis %d is out of bounds for array of dimension %d" % (prefix, axis, ndim)

    def __str__(self):
        return self._message


class ComplexWarning(RuntimeWarning):
    """A cast has dropped an imaginary part."""


class DTypePromotionError(TypeError):
    """No dtype holds the values of two others."""


class RankWarning(RuntimeWarning):
    """A matrix has a lower rank than it should."""


class VisibleDeprecationWarning(UserWarning):
    """A deprecation that is shown by default."""


def _private(name, base):
    """A class that has its base's name, and its own only in a traceback."""
    return type(base.__name__, (base,), {"__module__": "numpy._core._exceptions", "__qualname__": name})


_UFuncTypeError = type("UFuncTypeError", (TypeError,), {"__module__": "numpy._core._exceptions"})
_UFuncNoLoopError = _private("_UFuncNoLoopError", _UFuncTypeError)
_UFuncInputCastingError = _private("_UFuncInputCastingError", _UFuncTypeError)
_UFuncOutputCastingError = _private("_UFuncOutputCastingError", _UFuncTypeError)
_ArrayMemoryError = _private("_ArrayMemoryError", MemoryError)
