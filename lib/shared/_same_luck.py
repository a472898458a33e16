"""For `amphis compare`: a generator that no fixed seed was given draws the same in both dialects.

No program can rely on what such a generator gives. One with a fixed seed keeps its own dialect's ways.
"""

import binascii
import os
import random
import time

_DAY = 86400
_start = time.time()
_seed = random.Random.seed
_below = random.Random._randbelow


def _is_clock(seed):
    return type(seed) in (int, float) and any(abs(seed - _start * unit) < _DAY * unit for unit in (1, 1000, 1000000))


def seed(self, a=None, *args, **kwargs):
    self._is_unseeded = a is None or _is_clock(a)
    _seed(self, int(binascii.hexlify(os.urandom(8)), 16) if self._is_unseeded else a, *args, **kwargs)


def _randbelow(self, limit):
    """Picks as 2.7 does."""
    return int(self.random() * limit) if self._is_unseeded and limit < 2**53 else _below(self, limit)


random.Random._is_unseeded = True
random.Random.seed = seed
if bytes is not str:
    random.Random._randbelow = random.SystemRandom._randbelow = _randbelow
random.seed = random._inst.seed
random.seed()
