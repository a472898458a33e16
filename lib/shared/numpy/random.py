"""Random numbers, the same as NumPy's for the same seed."""
from __future__ import absolute_import, division

from operator import index

import numpy as np
from _numpy import _Stream, asarray
from numpy import _namespace
from numpy._arguments import product, range, to_tuple

_SEED_RANGE = "Seed must be between 0 and 2**32 - 1"


def _key_for(seed):
    if seed is None:
        return None
    key = asarray(seed)
    if key.size == 0:
        raise ValueError("Seed must be non-empty")
    if key.ndim > 1:
        raise ValueError("Seed array must be 1-d")
    if key.dtype != object:
        key = key.astype(int, casting="unsafe" if key.dtype.kind == "u" else "safe")
    if ((key < 0) | (key >= 2**32)).any():
        raise ValueError(_SEED_RANGE)
    return int(key) if key.ndim == 0 else key


def _drawn(draw, size, *parameters):
    """Standard numbers, as many as a size or else the parameters call for, and the parameters as floats."""
    if all(isinstance(each, (int, float)) or np.ndim(each) == 0 for each in parameters):
        return [draw(size)] + [float(each) for each in parameters]
    parameters = [asarray(each, float) for each in parameters]
    return [draw(_shape_for(size, parameters))] + parameters


def _shape_for(size, parameters):
    shapes = [each.shape for each in parameters]
    if size is None:
        return np.broadcast_shapes(*shapes)
    common = np.broadcast_shapes(size, *shapes)
    if common != to_tuple(size):
        message = "Output size %s is not compatible with broadcast dimensions of inputs %s."
        raise ValueError(message % (to_tuple(size), common))
    return common


def _check_scale(scale, name="scale"):
    if scale < 0 if isinstance(scale, (int, float)) else np.less(scale, 0).any():
        raise ValueError("%s < 0" % name)


def _probabilities(p, count):
    p = asarray(p)
    tolerance = np.finfo(p.dtype if p.dtype.kind == "f" else float).eps ** 0.5
    p = p.astype(float)
    if p.ndim != 1:
        raise ValueError("'p' must be 1-dimensional")
    if p.size != count:
        raise ValueError("'a' and 'p' must have same size")
    if np.isnan(p).any():
        raise ValueError("probabilities contain NaN")
    if (p < 0).any():
        raise ValueError("probabilities are not non-negative")
    if abs(p.sum() - 1) > tolerance:
        raise ValueError("probabilities do not sum to 1")
    return p


def _population_size(a):
    if a.ndim > 1 or a.ndim == 0 and a.dtype.kind not in "biu":
        raise ValueError("a must be 1-dimensional" + ("" if a.ndim else " or an integer"))
    return len(a) if a.ndim == 1 else int(a)


class RandomState(object):
    """A Mersenne Twister of its own. The module's functions are the methods of one."""

    def __init__(self, seed=None):
        self._stream = _Stream()
        self.seed(seed)

    def __repr__(self):
        return "%s at 0x%X" % (self, id(self))

    def __str__(self):
        return "RandomState(MT19937)"

    def __reduce__(self):
        return RandomState, (), self.get_state()

    def seed(self, seed=None):
        """Starts afresh from an integer or from an array of them, or else unpredictably."""
        self._stream.seed(_key_for(seed))

    def get_state(self):
        """What set_state needs to come back to this point."""
        words, position, spare = self._stream.state()
        return "MT19937", words, position, int(spare is not None), spare or 0.0

    def set_state(self, state):
        """Goes back to a point that get_state gave."""
        if state[0] != "MT19937":
            raise ValueError("set_state can only be used with legacy MT19937 state instances.")
        self._stream.restore(state[1], state[2], state[4] if len(state) > 3 and state[3] else None)

    __setstate__ = set_state

    def random_sample(self, size=None):
        """Floats from 0 up to 1."""
        return self._stream.uniform(size)

    random = random_sample

    def rand(self, *shape):
        """Floats from 0 up to 1, in an array whose lengths are the arguments."""
        return self._stream.uniform(shape or None)

    def standard_normal(self, size=None):
        """Normal floats with mean 0 and standard deviation 1."""
        return self._stream.normal(size)

    def randn(self, *shape):
        """Standard normal floats, in an array whose lengths are the arguments."""
        return self._stream.normal(shape or None)

    def standard_exponential(self, size=None):
        """Exponential floats with mean 1."""
        return self._stream.exponential(size)

    def uniform(self, low=0.0, high=1.0, size=None):
        """Floats from low up to high."""
        shares, low, high = _drawn(self._stream.uniform, size, low, high)
        if not np.isfinite(high - low).all():
            raise OverflowError("Range exceeds valid bounds")
        return low + (high - low) * shares

    def normal(self, loc=0.0, scale=1.0, size=None):
        """Normal floats with a mean and a standard deviation."""
        _check_scale(scale)
        standard, loc, scale = _drawn(self._stream.normal, size, loc, scale)
        return loc + scale * standard

    def exponential(self, scale=1.0, size=None):
        """Exponential floats with a mean."""
        _check_scale(scale)
        standard, scale = _drawn(self._stream.exponential, size, scale)
        return scale * standard

    def randint(self, low, high=None, size=None, dtype=int):
        """Integers from low up to, but not including, high. Given one bound, from 0 up to it."""
        complaint = "high <= 0" if high is None or np.all(low == 0) else "low >= high"
        low, high = (0, low) if high is None else (low, high)
        if size is None and dtype is int and type(low) is type(high) is int and -(2**63) <= low < high <= 2**63:
            return low + self._stream.integer(high - low - 1)
        kind = np.dtype(dtype)
        if kind.kind not in "biu":
            raise TypeError("Unsupported dtype %r for randint" % kind)
        if size is not None and product(to_tuple(size)) == 0:
            return np.empty(size, kind)
        low, high = [asarray(np.frompyfunc(int, 1, 1)(bound), object) for bound in (low, high)]
        least, most = (0, 1) if kind == bool else (np.iinfo(kind).min, np.iinfo(kind).max)
        for name, is_outside in ("low", low < least), ("high", high > most + 1):
            if is_outside.any():
                raise ValueError("%s is out of bounds for %s" % (name, kind))
        if (low >= high).any():
            raise ValueError(complaint)
        shape = _shape_for(size, [low, high])
        drawn = self._stream.integers(np.broadcast_to(low, shape), np.broadcast_to(high - low - 1, shape), kind)
        return drawn if size is not None or shape else drawn.item() if dtype in (int, bool) else drawn[()]

    def _weighted_places(self, p, size):
        shares = p.cumsum()
        return (shares / shares[-1]).searchsorted(self._stream.uniform(size), "right")

    def _distinct_places(self, count, wanted, p):
        if wanted > count:
            raise ValueError("Cannot take a larger sample than population when 'replace=False'")
        if wanted < 0:
            raise ValueError("Negative dimensions are not allowed")
        if p is None:
            return self._stream.permutation(count)[:wanted]
        if np.count_nonzero(p) < wanted:
            raise ValueError("Fewer non-zero entries in p than size")
        found = []
        while len(found) < wanted:
            for place in self._weighted_places(p, wanted - len(found)).tolist():
                if p[place] > 0:
                    found.append(place)
                    p[place] = 0
        return np.array(found, int)

    def choice(self, a, size=None, replace=True, p=None):
        """Items drawn from a sequence, or from the integers below a, with equal or given probabilities."""
        a = asarray(a)
        count, wanted = _population_size(a), 1 if size is None else product(to_tuple(size))
        if count <= 0 and wanted != 0:
            subject = "'a' cannot be empty" if a.ndim else "a must be greater than 0"
            raise ValueError("%s unless no samples are taken" % subject)
        p = None if p is None else _probabilities(p, count)
        if not replace:
            places = self._distinct_places(count, wanted, p).reshape(() if size is None else size)
        else:
            places = self.randint(count, size=size) if p is None else self._weighted_places(p, size)
        places = int(places) if size is None else places
        return places if a.ndim == 0 else a[places] if size is None else a[places, ...]

    def shuffle(self, x):
        """Shuffles a list, or an array along its first axis, in place."""
        if isinstance(x, np.ndarray):
            if not x.flags.writeable:
                raise ValueError("array is read-only")
            x[...] = x[self._stream.permutation(len(x))]
            return
        for place in range(len(x) - 1, 0, -1):
            other = self._stream.integer(place)
            x[place], x[other] = x[other], x[place]

    def permutation(self, x):
        """A shuffled copy of a sequence, or the integers below x shuffled."""
        if isinstance(x, (int, np.integer)):
            return self._stream.permutation(max(index(x), 0))
        if np.ndim(x) == 0:
            raise IndexError("x must be an integer or at least 1-dimensional")
        return asarray(x)[self._stream.permutation(len(x))]


_shared = RandomState()
_METHODS = [name for name in vars(RandomState) if name[0] != "_"]
globals().update([(name, getattr(_shared, name)) for name in _METHODS])
sample = ranf = _shared.random_sample
__all__ = sorted(_METHODS + ["RandomState", "ranf", "sample"])

_ABSENT = """
    BitGenerator Generator MT19937 PCG64 PCG64DXSM Philox SFC64 SeedSequence beta binomial bytes chisquare default_rng
    dirichlet f gamma geometric gumbel hypergeometric laplace logistic lognormal logseries multinomial
    multivariate_normal negative_binomial noncentral_chisquare noncentral_f pareto poisson power random_integers
    rayleigh standard_cauchy standard_gamma standard_t triangular vonmises wald weibull zipf"""

_namespace.complete(globals(), _ABSENT)
