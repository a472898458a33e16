"""Integers as bits and digits."""
from __future__ import absolute_import, division

from operator import index

import numpy as np
from numpy._arguments import along, replaced, with_axis


def binary_repr(num, width=None):
    """An integer in binary. Given a width, a negative one is written as its two's complement."""
    num = index(num)
    if width is None:
        return format(num, "b")
    needed = (~num).bit_length() + 1 if num < 0 else num.bit_length()
    if width < needed:
        raise ValueError("Insufficient bit width=%d provided for binwidth=%d" % (width, needed))
    return format(num % 2**width, "b").zfill(width)


def base_repr(number, base=2, padding=0):
    """An integer in a base from 2 to 36, after so many zeros."""
    if not 2 <= base <= 36:
        raise ValueError("Bases %s not handled in base_repr." % ("less than 2" if base < 2 else "greater than 36"))
    rest, digits = abs(int(number)), ""
    while rest:
        rest, digit = divmod(rest, base)
        digits = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ"[digit] + digits
    return ("-" if number < 0 else "") + "0" * padding + digits or "0"


def _shifts(bitorder, later_axes):
    if bitorder not in ("big", "little"):
        raise ValueError("'order' must be either 'little' or 'big'")
    return np.arange(8, dtype="B")[:: -1 if bitorder == "big" else 1].reshape((8,) + (1,) * later_axes)


def _fitted(bits, axis, length):
    """Cut, or filled out with zeros, to a length along an axis."""
    result = np.zeros(replaced(bits.shape, axis, length), "B")
    shared = along(axis, slice(min(length, bits.shape[axis])))
    result[shared] = bits[shared]
    return result


def packbits(a, axis=None, bitorder="big"):
    """Bytes that each hold the truth of eight items."""
    a, axis = with_axis(a, axis)
    if a.dtype.kind not in "biu":
        raise TypeError("Expected an input array of integer or boolean data type")
    count = (a.shape[axis] + 7) // 8
    bits = _fitted(a != 0, axis, 8 * count).reshape(replaced(a.shape, axis, count, 8))
    return (bits << _shifts(bitorder, a.ndim - axis - 1)).sum(axis + 1, "B")


def unpackbits(a, axis=None, count=None, bitorder="big"):
    """The bits of some bytes, each as an item."""
    a, axis = with_axis(a, axis)
    if a.dtype != np.uint8:
        raise TypeError("Expected an input array of unsigned byte data type")
    length = 8 * a.shape[axis]
    bits = a[along(axis + 1, None)] >> _shifts(bitorder, a.ndim - axis - 1) & 1
    if count is not None and count < -length:
        raise ValueError("-count larger than number of elements")
    kept = length if count is None else count + length if count < 0 else count
    return _fitted(bits.reshape(replaced(a.shape, axis, length)), axis, kept)
