"""Singular values, for the norms that need them."""
from __future__ import absolute_import, division

from itertools import combinations

import numpy as np

_MAX_SWEEPS = 60


def _make_orthogonal(vectors, i, j):
    """Turns two vectors in their plane until they are at right angles, and tells whether they had to turn."""
    a, b = vectors[i], vectors[j]
    first, second, overlap = np.vdot(a, a).real, np.vdot(b, b).real, np.vdot(a, b)
    if abs(overlap) <= 2.0**-52 * np.sqrt(first * second):
        return False
    b = b * np.sign(overlap).conj()
    ratio = (second - first) / (2 * abs(overlap))
    tangent = np.copysign(1, ratio) / (abs(ratio) + np.hypot(1, ratio))
    cosine = 1 / np.hypot(1, tangent)
    vectors[i], vectors[j] = cosine * (a - tangent * b), cosine * (b + tangent * a)
    return True


def _of_matrix(matrix):
    """By one-sided Jacobi rotations: once the rows are all at right angles, their lengths are the values."""
    if not np.isfinite(matrix).all():
        raise np.linalg.LinAlgError("SVD did not converge")
    scale = 2.0 ** int(np.frexp(abs(matrix).max(initial=0))[1] - 1)
    vectors = list(matrix.astype(np.result_type(matrix, float)) / scale)
    for _ in range(_MAX_SWEEPS):
        if not any([_make_orthogonal(vectors, i, j) for i, j in combinations(range(len(vectors)), 2)]):
            break
    return sorted([np.linalg.norm(vector) * scale for vector in vectors], reverse=True)


def singular_values(stack):
    """Those of each matrix in the last two axes, from the greatest down."""
    stack = stack.mT if stack.shape[-2] > stack.shape[-1] else stack
    values = np.empty(stack.shape[:-1], stack.real.dtype)
    with np.errstate(over="ignore"):
        for place in np.ndindex(stack.shape[:-2]):
            values[place] = _of_matrix(stack[place])
    return values
