"""Norms, determinants, inverses and systems of linear equations."""
from __future__ import absolute_import, division

import math
from collections import namedtuple
from operator import index

import numpy as np
from _numpy import _eliminate, asarray
from numpy import _namespace
from numpy._arguments import deliver, to_axes
from numpy._products import check_operands

__all__ = """LinAlgError cross det diagonal inv matmul matrix_norm matrix_power matrix_transpose multi_dot norm outer
    slogdet solve tensordot trace vecdot vector_norm""".split()

SlogdetResult = namedtuple("SlogdetResult", "sign logabsdet")


class LinAlgError(ValueError):
    """A matrix is singular, or has the wrong shape."""


def _squares(a):
    a = asarray(a)
    if a.ndim < 2:
        raise LinAlgError("%d-dimensional array given. Array must be at least two-dimensional" % a.ndim)
    if a.shape[-1] != a.shape[-2]:
        raise LinAlgError("Last 2 dimensions of the array must be square")
    return a


def _result_type(*arrays):
    for a in arrays:
        if a.dtype.char in "eUO":
            raise TypeError("array type %s is unsupported in linalg" % a.dtype.name)
    return np.result_type(*[float if a.dtype.kind in "biu" else a for a in arrays])


def _eliminate_complex(matrix, sides):
    """As `_eliminate`, which is for real matrices."""
    size = len(matrix)
    rows, swaps = np.hstack([matrix, sides]).astype(complex), np.arange(size)
    for k in range(size):
        swaps[k] = k + (abs(rows[k:, k].real) + abs(rows[k:, k].imag)).argmax()
        rows[[k, swaps[k]]] = rows[[swaps[k], k]]
        if rows[k, k] != 0:
            rows[k + 1 :, k + 1 :] -= np.outer(rows[k + 1 :, k] * (1 / rows[k, k]), rows[k, k + 1 :])
    for k in reversed(range(size if rows.diagonal().all() else 0)):
        rows[k, size:] *= 1 / rows[k, k]
        rows[:k, size:] -= np.outer(rows[:k, k], rows[k, size:])
    return rows[:, :size], swaps, rows[:, size:]


def _solved(a, b):
    dtype = _result_type(a, b)
    stack = np.broadcast_shapes(a.shape[:-2], b.shape[:-2])
    a, b = [np.broadcast_to(each, stack + each.shape[-2:]) for each in (a, b)]
    result = np.empty(b.shape, dtype)
    for place in np.ndindex(stack):
        factors, _, result[place] = (_eliminate_complex if dtype.kind == "c" else _eliminate)(a[place], b[place])
        if not factors.diagonal().all():
            raise LinAlgError("Singular matrix")
    return result


def solve(a, b):
    """The x for which a @ x == b."""
    a, b = _squares(a), asarray(b)
    if b.ndim == 1:
        check_operands("solve1", "(m,m),(m)->(m)", (a, 2, -1), (b, 1, -1))
        return _solved(a, b[:, None])[..., 0]
    check_operands("solve", "(m,m),(m,n)->(m,n)", (a, 2, -1), (b, 2, -2))
    return _solved(a, b)


def inv(a):
    """The inverse of a matrix, or of each in a stack."""
    a = _squares(a)
    return _solved(a, np.eye(a.shape[-1], dtype=_result_type(a)))


def _sign_and_logarithm(matrix):
    factors, swaps, _ = (_eliminate_complex if matrix.dtype.kind == "c" else _eliminate)(matrix, matrix[:, :0])
    sign, logarithm = (-1.0) ** int(np.count_nonzero(swaps != np.arange(len(matrix)))), 0.0
    for pivot in factors.diagonal().tolist():
        if pivot == 0:
            return 0.0, -np.inf
        sign *= np.sign(pivot)
        logarithm += math.log(abs(pivot))
    return sign, logarithm


def _signs_and_logarithms(a):
    signs, logarithms = np.empty(a.shape[:-2], np.result_type(_result_type(a), float)), np.empty(a.shape[:-2])
    for place in np.ndindex(signs.shape):
        signs[place], logarithms[place] = _sign_and_logarithm(a[place])
    return signs, logarithms


def slogdet(a):
    """The sign of the determinant, and the logarithm of its size."""
    a = _squares(a)
    signs, logarithms = _signs_and_logarithms(a)
    return SlogdetResult(signs.astype(_result_type(a))[()], logarithms.astype(_result_type(a).char.lower())[()])


def det(a):
    """The determinant of a matrix, or of each in a stack."""
    a = _squares(a)
    # It goes through the logarithm as NumPy's does, which is why that of [[1, 2], [3, 4]] is not quite -2.
    signs, logarithms = _signs_and_logarithms(a)
    return (signs * np.exp(logarithms)).astype(_result_type(a))


def matrix_power(a, n):
    """A square matrix multiplied by itself n times."""
    a = _squares(a)
    if not hasattr(n, "__index__"):
        raise TypeError("exponent must be an integer")
    if n == 0:
        return np.broadcast_to(np.eye(a.shape[-1], dtype=a.dtype), a.shape).copy()
    square, result = inv(a) if n < 0 else a, None
    for place, bit in enumerate(reversed(format(abs(index(n)), "b"))):
        square = np.matmul(square, square) if place > 0 else square
        if bit == "1":
            result = square if result is None else np.matmul(result, square)
    return result


def multi_dot(arrays, *, out=None):
    """The product of several matrices, taken from the left."""
    if len(arrays) < 2:
        raise ValueError("Expecting at least two arrays.")
    result = arrays[0]
    for matrix in arrays[1:]:
        result = np.dot(result, matrix)
    return deliver(result, out)


def _euclidean(x, axes):
    return np.sqrt((x.conj() * x).real.sum(axes, keepdims=True))


def _vector_norm(x, order, axis):
    if isinstance(order, str):
        raise ValueError("Invalid norm order '%s' for vectors" % order)
    if order is None or order == 2:
        return _euclidean(x, axis)
    sizes = abs(x)
    if abs(order) == np.inf:
        return sizes.max(axis, keepdims=True, initial=0) if order > 0 else sizes.min(axis, keepdims=True)
    if order == 0:
        return (x != 0).sum(axis, sizes.dtype, keepdims=True)
    total = (sizes**order).sum(axis, keepdims=True)
    return total ** np.reciprocal(order, dtype=total.dtype)


def _matrix_norm(x, order, rows, columns):
    if rows == columns:
        raise ValueError("Duplicate axes given.")
    if order in (None, "fro", "f"):
        return _euclidean(x, (rows, columns))
    if order in (2, -2, "nuc"):
        from numpy._singular import singular_values

        values = singular_values(np.moveaxis(x, (rows, columns), (-2, -1)))
        return np.expand_dims({2: np.max, -2: np.min, "nuc": np.sum}[order](values, -1), (rows, columns))
    if order not in (1, -1, np.inf, -np.inf):
        raise ValueError("Invalid norm order for matrices.")
    along, across = (rows, columns) if abs(order) == 1 else (columns, rows)
    sums = abs(x).sum(along, keepdims=True)
    return sums.max(across, keepdims=True, initial=0) if order > 0 else sums.min(across, keepdims=True)


def norm(x, ord=None, axis=None, keepdims=False):
    """The size of a vector or a matrix, or of each that lies along one or two axes."""
    x = asarray(x)
    x = x if x.dtype.kind in "fcO" else x.astype(float)
    if axis is None and (ord is None or (ord, x.ndim) in ((2, 1), ("fro", 2), ("f", 2))):
        flat = x.ravel("K")
        size = np.sqrt(flat.real.dot(flat.real) + flat.imag.dot(flat.imag) if x.dtype.kind == "c" else flat.dot(flat))
        return size.reshape((1,) * x.ndim) if keepdims else size
    axes = to_axes(axis, x.ndim, may_repeat=True)
    if len(axes) not in (1, 2):
        raise ValueError("Improper number of dimensions to norm.")
    sizes = (_vector_norm if len(axes) == 1 else _matrix_norm)(x, ord, *axes)
    return sizes if keepdims else sizes.squeeze(axes)[()]


def matrix_norm(x, *, keepdims=False, ord="fro"):
    """The size of a matrix, or of each in a stack."""
    return norm(x, ord, (-2, -1), keepdims)


def vector_norm(x, *, axis=None, keepdims=False, ord=2):
    """The size of all the items as one vector, or of each vector that lies along some axes."""
    from numpy._quantiles import as_columns, finished

    x = asarray(x)
    return finished(norm(as_columns(x, axis), ord, 0), x, axis, None, keepdims)


def diagonal(x, *, offset=0):
    """A diagonal in the last two axes."""
    return np.diagonal(x, offset, -2, -1)


def trace(x, *, offset=0, dtype=None):
    """The sum of a diagonal in the last two axes."""
    return np.trace(x, offset, -2, -1, dtype)


def outer(x1, x2):
    """The product of every item of one vector with every item of another."""
    ndims = np.ndim(x1), np.ndim(x2)
    if ndims != (1, 1):
        raise ValueError("Input arrays must be one-dimensional, but they are x1.ndim=%d and x2.ndim=%d." % ndims)
    return np.outer(x1, x2)


def cross(x1, x2, *, axis=-1):
    """The cross products of the vectors along an axis, which have three components."""
    lengths = np.shape(x1)[axis], np.shape(x2)[axis]
    if lengths != (3, 3):
        raise ValueError(
            "Both input arrays must be (arrays of) 3-dimensional vectors, but they are %d and %d dimensional instead."
            % lengths
        )
    return np.cross(x1, x2, axis=axis)


matmul, matrix_transpose, tensordot, vecdot = np.matmul, np.matrix_transpose, np.tensordot, np.vecdot

_namespace.complete(
    globals(), "cholesky cond eig eigh eigvals eigvalsh lstsq matrix_rank pinv qr svd svdvals tensorinv tensorsolve"
)
