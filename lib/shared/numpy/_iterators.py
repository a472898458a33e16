"""Iterating over all the items of arrays."""
from __future__ import absolute_import, division

from itertools import product

import numpy as np
from numpy._arguments import range, to_tuple, unsupported


class _Iterator(object):
    def __iter__(self):
        return self

    def next(self):
        return self.__next__()


class flatiter(_Iterator):
    """The items of an array in row-major order, to iterate, read or set."""

    def __init__(self, array):
        self.base = array
        self.index = 0
        self._flat = array.ravel() if array.flags.c_contiguous else None

    def __next__(self):
        if self.index >= self.base.size:
            raise StopIteration
        self.index += 1
        return self[self.index - 1]

    def __len__(self):
        return self.base.size

    @property
    def coords(self):
        return self._place(self.index % (self.base.size or 1))

    def _place(self, index):
        place = ()
        for length in reversed(self.base.shape):
            index, within = divmod(index, length)
            place = (within,) + place
        return place

    def _check(self, index):
        if not -self.base.size <= index < self.base.size:
            raise IndexError("index %d is out of bounds for size %d" % (index, self.base.size))

    def __getitem__(self, key):
        if isinstance(key, (int, np.integer)):
            self._check(key)
            return self.base[self._place(key)] if self._flat is None else self._flat[key]
        return self.base.ravel()[key].copy()

    def __setitem__(self, key, value):
        if isinstance(key, (int, np.integer)):
            self._check(key)
            self.base[self._place(key)] = value
        else:
            self.base.put(np.arange(self.base.size)[key], value)

    def copy(self):
        """The items, as an array with one axis."""
        return self.base.flatten()

    def __array__(self, dtype=None, copy=None):
        return np.asarray(self.base.ravel(), dtype, copy=copy)

    __hash__ = None


def _comparison(name):
    return lambda self, other: getattr(self.base.ravel(), name)(other)


for _name in "__lt__ __le__ __eq__ __ne__ __gt__ __ge__".split():
    setattr(flatiter, _name, _comparison(_name))


class ndindex(_Iterator):
    """Every index of a shape, in row-major order."""

    def __init__(self, *shape):
        shape = shape[0] if len(shape) == 1 and isinstance(shape[0], tuple) else shape
        if any(length < 0 for length in shape):
            raise ValueError("negative dimensions are not allowed")
        self._places = product(*[range(length) for length in shape])

    def __next__(self):
        return next(self._places)


class ndenumerate(ndindex):
    """Every index of an array, with its item."""

    def __init__(self, arr):
        self._array = np.asarray(arr)
        ndindex.__init__(self, self._array.shape)

    def __next__(self):
        place = next(self._places)
        return place, self._array[place]


class broadcast(_Iterator):
    """The items of several arrays together, as broadcasting pairs them."""

    def __init__(self, *arrays):
        arrays = np.broadcast_arrays(*arrays)
        self.iters = tuple([a.flat for a in arrays])
        self.shape = arrays[0].shape if arrays else ()
        self.size = arrays[0].size if arrays else 1
        self.nd = self.ndim = len(self.shape)
        self.numiter = len(arrays)
        self.index = 0

    def __next__(self):
        if self.index >= self.size:
            raise StopIteration
        self.index += 1
        return tuple([next(items) for items in self.iters])

    def reset(self):
        """Goes back to the start."""
        for each in (self,) + self.iters:
            each.index = 0


class nditer(_Iterator):
    """Each item of one array or of several, as a view with no axes, in the order of their memory."""

    def __init__(self, op, flags=None, op_flags=None, order="K", **others):
        for name in sorted(set(flags or ()) - {"multi_index", "refs_ok", "zerosize_ok"}) + sorted(others):
            raise unsupported("%r in nditer" % name)
        self.operands = tuple([np.asarray(a) for a in (op if isinstance(op, (list, tuple)) else [op])])
        self._views = [a.view() for a in np.broadcast_arrays(*self.operands)]
        access = op_flags or ["readonly"]
        for view, names in zip(self._views, [access] * len(self._views) if isinstance(access[0], str) else access):
            for name in set(to_tuple(names)) - {"readonly", "readwrite", "writeonly"}:
                raise unsupported("%r in nditer" % name)
            view.setflags(view.flags.writeable and "readonly" not in names)
        self.shape, self.itersize = self._views[0].shape, self._views[0].size
        self._places = self._places_in(order)
        self._has_begun = False
        self.iternext()

    def _places_in(self, order):
        axes = list(range(len(self.shape)))
        lines = [range(length) for length in self.shape]
        if order == "F" or order == "A" and all(np.isfortran(a) for a in self._views):
            axes.reverse()
        elif order == "K":
            strides = list(zip(*[a.strides for a in self._views]))
            lines = [list(line)[::-1] if max(steps) <= 0 > min(steps) else line for line, steps in zip(lines, strides)]
            voters = [a.strides for a in self._views if all(a.strides)]
            layouts = set(tuple(sorted(axes, key=lambda axis: -abs(steps[axis]))) for steps in voters)
            axes = list(layouts.pop()) if len(layouts) == 1 else axes
        ranks = [axes.index(axis) for axis in range(len(axes))]
        return (tuple([place[rank] for rank in ranks]) for place in product(*[lines[axis] for axis in axes]))

    def iternext(self):
        """Moves to the next item, and tells whether there is one."""
        self.multi_index = next(self._places, None)
        self.finished = self.multi_index is None
        return not self.finished

    def __getitem__(self, number):
        if self.finished:
            raise ValueError("Iterator is past the end")
        return self._views[number][self.multi_index + (Ellipsis,)]

    def __setitem__(self, number, value):
        self[number][...] = value

    def __next__(self):
        if self._has_begun:
            self.iternext()
        self._has_begun = True
        if self.finished:
            raise StopIteration
        return self[0] if len(self._views) == 1 else tuple([self[number] for number in range(len(self._views))])

    def __enter__(self):
        return self

    def __exit__(self, *raised):
        pass
