"""Diagonals and triangles."""
from __future__ import absolute_import, division

from operator import index

import numpy as np
from _numpy import _strided, asarray
from numpy._arguments import to_axis


def _diagonal_view(a, offset, is_writeable):
    """The diagonal in the last two axes."""
    corner = a[..., offset:] if offset >= 0 else a[..., -offset:, :]
    shape = corner.shape[:-2] + (min(corner.shape[-2:]),)
    return _strided(corner, shape, corner.strides[:-2] + (sum(corner.strides[-2:]),), 0, is_writeable)


def diagonal(a, offset=0, axis1=0, axis2=1):
    """A read-only view of a diagonal, which becomes the last axis."""
    a = asarray(a)
    if a.ndim < 2:
        raise ValueError("diag requires an array of at least two dimensions")
    axes = to_axis(axis1, a.ndim, "axis1"), to_axis(axis2, a.ndim, "axis2")
    if axes[0] == axes[1]:
        raise ValueError("axis1 and axis2 cannot be the same")
    return _diagonal_view(np.moveaxis(a, axes, (-2, -1)), index(offset), False)


def trace(a, offset=0, axis1=0, axis2=1, dtype=None, out=None):
    """The sum of a diagonal."""
    return diagonal(a, offset, axis1, axis2).sum(-1, dtype, out)


def eye(N, M=None, k=0, dtype=float, order="C", *, device=None, like=None):
    """A matrix with ones on a diagonal and zeros elsewhere."""
    result = np.zeros((N, N if M is None else M), dtype, order, device=device, like=like)
    _diagonal_view(result, index(k), True)[...] = 1
    return result


def identity(n, dtype=None, *, like=None):
    """A square matrix with ones on the main diagonal and zeros elsewhere."""
    return eye(n, dtype=dtype, like=like)


def diagflat(v, k=0):
    """A square matrix with the items on a diagonal and zeros elsewhere."""
    v = np.ravel(v)
    result = np.zeros((v.size + abs(k),) * 2, v.dtype)
    _diagonal_view(result, k, True)[...] = v
    return result


def diag(v, k=0):
    """A diagonal of a matrix, or a matrix that has a vector as a diagonal."""
    v = asarray(v)
    if v.ndim not in (1, 2):
        raise ValueError("Input must be 1- or 2-d.")
    return diagflat(v, k) if v.ndim == 1 else diagonal(v, k)


def diag_indices(n, ndim=2):
    """The subscript of the main diagonal."""
    return (np.arange(n),) * ndim


def diag_indices_from(arr):
    """The subscript of an array's main diagonal."""
    if arr.ndim < 2:
        raise ValueError("input array must be at least 2-d")
    if len(set(arr.shape)) > 1:
        raise ValueError("All dimensions of input must be of equal length")
    return diag_indices(len(arr), arr.ndim)


def fill_diagonal(a, val, wrap=False):
    """Sets the main diagonal. With wrap, that of a tall matrix starts again after a blank row."""
    if a.ndim < 2:
        raise ValueError("array must be at least 2-d")
    if a.ndim > 2:
        a.put(np.ravel_multi_index(diag_indices_from(a), a.shape), val)
    else:
        width = a.shape[1]
        a.put(np.arange(0, a.size if wrap else min(a.size, width * width), width + 1), val)


def tri(N, M=None, k=0, dtype=float, *, like=None):
    """A matrix with ones at and below a diagonal, and zeros above it."""
    columns = np.arange(N if M is None else M, like=like)
    return (np.arange(N)[:, None] + k >= columns).astype(dtype)


def tril(m, k=0):
    """A copy with zeros above a diagonal."""
    m = asarray(m)
    return np.where(tri(*m.shape[-2:], k=k, dtype=bool), m, np.zeros(1, m.dtype))


def triu(m, k=0):
    """A copy with zeros below a diagonal."""
    m = asarray(m)
    return np.where(tri(*m.shape[-2:], k=k - 1, dtype=bool), np.zeros(1, m.dtype), m)


def tril_indices(n, k=0, m=None):
    """The subscript of what is at and below a diagonal."""
    return tri(n, m, k, bool).nonzero()


def triu_indices(n, k=0, m=None):
    """The subscript of what is at and above a diagonal."""
    return (~tri(n, m, k - 1, bool)).nonzero()


def _sides(arr, k):
    if arr.ndim != 2:
        raise ValueError("input array must be 2-d")
    return arr.shape[0], k, arr.shape[1]


def tril_indices_from(arr, k=0):
    """The subscript of what is at and below a diagonal of a matrix."""
    return tril_indices(*_sides(arr, k))


def triu_indices_from(arr, k=0):
    """The subscript of what is at and above a diagonal of a matrix."""
    return triu_indices(*_sides(arr, k))


def mask_indices(n, mask_func, k=0):
    """The subscript of what a function such as triu keeps of a square matrix."""
    return np.nonzero(mask_func(np.ones((n, n), int), k))


def vander(x, N=None, increasing=False):
    """A matrix whose columns are the powers of a vector."""
    x = asarray(x)
    if x.ndim != 1:
        raise ValueError("x must be a one-dimensional array or sequence.")
    factors = np.ones((len(x), len(x) if N is None else N), np.promote_types(x.dtype, int))
    factors[:, 1:] = x[:, None]
    powers = factors.cumprod(1)
    return powers if increasing else powers[:, ::-1].copy()
