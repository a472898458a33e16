"""Products of vectors and tensors."""
from __future__ import absolute_import, division

import numpy as np
from _numpy import asarray, dot
from numpy._arguments import deliver, product, to_axes, to_axis, to_tuple, warn


def outer(a, b, out=None):
    """The product of every item of a with every item of b, as a matrix."""
    return np.multiply(np.ravel(a)[:, None], np.ravel(b), out)


def inner(a, b):
    """The sums of products over the last axes."""
    b = asarray(b)
    return dot(a, b.mT if b.ndim > 1 and np.ndim(a) > 0 else b)


def vdot(a, b):
    """The sum of the products of the conjugates of all the items of a with those of b."""
    a = np.ravel(a)
    return dot(a.conj(), np.reshape(b, a.size))


def check_operands(name, signature, *operands):
    """Each operand comes with the axes that it must have, and the one that is summed over."""
    for number, (operand, least, _) in enumerate(operands):
        if np.ndim(operand) < least:
            raise ValueError(
                "%s: Input operand %d does not have enough dimensions (has %d, gufunc core with signature %s "
                "requires %d)" % (name, number, np.ndim(operand), signature, least)
            )
    first, second = [np.shape(operand)[axis] for operand, _, axis in operands]
    if first != second:
        raise ValueError(
            "%s: Input operand 1 has a mismatch in its core dimension 0, with gufunc signature %s "
            "(size %d is different from %d)" % (name, signature, second, first)
        )


def vecdot(x1, x2, out=None, *, axis=-1, keepdims=False):
    """The dot products of the vectors along an axis, the first of them conjugated."""
    check_operands("vecdot", "(n),(n)->()", (x1, 1, axis), (x2, 1, axis))
    x1, x2 = np.moveaxis(x1, axis, -1), np.moveaxis(x2, axis, -1)
    sums = np.matmul(x1.conj()[..., None, :], x2[..., None])[..., 0, 0]
    return deliver(np.expand_dims(sums, axis) if keepdims else sums, out)


def matvec(x1, x2, out=None):
    """The products of a stack of matrices with a stack of vectors."""
    check_operands("matvec", "(m,n),(n)->(m)", (x1, 2, -1), (x2, 1, -1))
    return deliver(np.matmul(x1, asarray(x2)[..., None])[..., 0], out)


def vecmat(x1, x2, out=None):
    """The products of a stack of vectors, conjugated, with a stack of matrices."""
    check_operands("vecmat", "(n),(n,m)->(m)", (x1, 1, -1), (x2, 2, -2))
    return deliver(np.matmul(asarray(x1).conj()[..., None, :], x2)[..., 0, :], out)


def multiply_in_place(a, b):
    """`a @= b`."""
    if a.ndim == 0 or np.ndim(b) < 2:
        raise ValueError(
            "inplace matrix multiplication requires the first operand to have at least one and the second at "
            "least two dimensions."
        )
    return np.matmul(a, b, a)


def tensordot(a, b, axes=2):
    """The sums of products over the last so many axes of a and the first of b, or over two lists of axes."""
    a, b = asarray(a), asarray(b)
    first, second = axes if np.iterable(axes) else (range(-axes, 0), range(axes))
    if [a.shape[axis] for axis in to_tuple(first)] != [b.shape[axis] for axis in to_tuple(second)]:
        raise ValueError("shape-mismatch for sum")
    first, second = to_axes(first, a.ndim), to_axes(second, b.ndim)
    count = len(first)
    a, b = np.moveaxis(a, first, range(-count, 0)), np.moveaxis(b, second, range(count))
    rows, depth, columns = a.shape[: a.ndim - count], product(b.shape[:count]), b.shape[count:]
    return dot(a.reshape(product(rows), depth), b.reshape(depth, product(columns))).reshape(rows + columns)


def kron(a, b):
    """The Kronecker product: blocks of b, each scaled by an item of a."""
    ndim = max(np.ndim(a), np.ndim(b))
    a, b = np.array(a, ndmin=ndim), np.array(b, ndmin=ndim)
    blocks = a[(slice(None), None) * ndim] * b[(None, slice(None)) * ndim]
    return blocks.reshape([outer * inner for outer, inner in zip(a.shape, b.shape)])


def _components(vectors, axis, name):
    if vectors.ndim == 0:
        raise ValueError("At least one array has zero dimension")
    components = list(np.moveaxis(vectors, to_axis(axis, vectors.ndim, name), 0))
    if len(components) not in (2, 3):
        raise ValueError("incompatible dimensions for cross product\n(dimension must be 2 or 3)")
    return components


def _area(a, b, i, j):
    """`a[i] * b[j] - a[j] * b[i]`, without a term for which a vector in the plane has no component."""
    if i >= len(a) or j >= len(b):
        return -(a[j] * b[i])
    return a[i] * b[j] if j >= len(a) or i >= len(b) else a[i] * b[j] - a[j] * b[i]


def cross(a, b, axisa=-1, axisb=-1, axisc=-1, axis=None):
    """The cross products of the vectors along an axis."""
    if axis is not None:
        axisa = axisb = axisc = axis
    a, b = _components(asarray(a), axisa, "axisa"), _components(asarray(b), axisb, "axisb")
    if 2 in (len(a), len(b)):
        warn(
            "Arrays of 2-dimensional vectors are deprecated. Use arrays of 3-dimensional vectors instead. "
            "(deprecated in NumPy 2.0)",
            DeprecationWarning,
        )
    if len(a) == len(b) == 2:
        return asarray(_area(a, b, 0, 1))
    parts = [_area(a, b, 1, 2), _area(a, b, 2, 0), _area(a, b, 0, 1)]
    return np.stack(parts, to_axis(axisc, np.ndim(parts[0]) + 1, "axisc"))
