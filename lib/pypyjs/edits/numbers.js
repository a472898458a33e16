/** The edits of the modules on numbers. Each keeps the number of lines. */

export const edits = {
  fractions: [
    ["\nfrom decimal import Decimal\n", "\nimport sys as _sys\n"],
    // There can be no Decimal before its module is loaded.
    ["isinstance(numerator, Decimal)", "isinstance(numerator, getattr(_sys.modules.get('decimal'), 'Decimal', ()))"],
  ],
  random: [
    [
      "from binascii import hexlify as _hexlify",
      "def _hexlify(data): return '%02x' * len(data) % tuple(map(ord, data))",
    ],
    ["import hashlib as _hashlib\n", ""],
    ["_hashlib.new('sha512', s)", "__import__('_sha512').sha512(s)"],
    ["self.random == super(Random, self).random or", "type(self.random) is type(_log) or"],
    ["getrandbits != super(Random, self).getrandbits", "type(getrandbits) is type(self._randbelow)"],
  ],
};
