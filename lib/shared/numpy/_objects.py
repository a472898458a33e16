"""What some ufuncs do with the items of an object array."""
from __future__ import absolute_import

from math import ceil, floor, trunc

__all__ = ["alias", "ceil", "floor", "gcd", "lcm", "trunc"]


def gcd(a, b):
    while b:
        a, b = b, a % b
    return abs(a)


def lcm(a, b):
    return abs(a // gcd(a, b) * b)


def alias(cls, item):
    """`ndarray[...]`, for annotations."""
    from types import GenericAlias

    return GenericAlias(cls, item)
