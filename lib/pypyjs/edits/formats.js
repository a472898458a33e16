/** The edits that bring the modules for archives, databases and messages from PyPy's 2.7.9 to CPython's 2.7.18. */
import { surely } from "../../editing.js";

const readWhole = (margin) => [
  `\n${margin}return self.fileobj.read(size)\n`,
  `\n${margin}return _read_whole(self.fileobj, size)\n`,
];

const COUNT = "            self.size = self.size + len(data)\n";
const SUM = "            self.crc = zlib.crc32(data, self.crc) & 0xffffffffL\n";
const WRITE = "            self.fileobj.write( self.compress.compress(data) )\n";

const archives = {
  gzip: [
    ["if hasattr(fileobj, 'name') and", "if isinstance(getattr(fileobj, 'name', None), basestring) and"],
    // Data of the wrong type must fail before it is counted.
    [COUNT + SUM + WRITE, WRITE + COUNT + SUM],
  ],
  tarfile: [
    ['nts(s) or "0"', 'nts(s).strip() or "0"'],
    readWhole(" ".repeat(8)),
    readWhole(" ".repeat(12)),
    [
      "def nti(s):",
      `def _read_whole(stream, size):
    data = stream.read(size)
    if len(data) < size:
        raise ReadError("unexpected end of data")
    return data

def nti(s):`,
    ],
    ["for comptype in cls.OPEN_METH:", "for comptype in sorted(cls.OPEN_METH, key='tar'.__eq__):"],
    [
      "        self.fileobj.seek(self.offset)\n        tarinfo = None\n",
      `        if self.fileobj.tell() != self.offset:
            self.fileobj.seek(self.offset - 1)
            _read_whole(self.fileobj, 1)
        tarinfo = None
`,
    ],
  ],
  zipfile: [
    [
      "        if compress_type is None:\n            zinfo.compress_type = self.compression\n",
      "        if compress_type is None or isdir:\n            zinfo.compress_type = ZIP_STORED if isdir else self.compression\n",
    ],
    ["self.fp.write(struct.pack(fmt, zinfo.CRC,", "self.fp.write('PK\\x07\\x08' + struct.pack(fmt, zinfo.CRC,"],
  ],
};

const databases = {
  dumbdbm: [
    ["import UserDict\n", "import UserDict\nfrom ast import literal_eval as _literal_eval\n"],
    ["= eval(line)", "= _literal_eval(line)"],
    ["        self._mode = mode\n", "        self._mode = mode\n        self._is_changed = False\n"],
    ["        if self._index is None:\n", "        if self._index is None or not self._is_changed:\n"],
    [
      "    def __setitem__(self, key, val):\n",
      "    def __setitem__(self, key, val):\n        self._is_changed = True\n",
    ],
    ["    def __delitem__(self, key):\n", "    def __delitem__(self, key):\n        self._is_changed = True\n"],
    [
      "    return _Database(file, mode)",
      `    database = _Database(file, mode)
    database._is_changed = flag != 'r' and not _os.path.exists(database._dirfile)
    return database`,
    ],
    // A host need not have permissions.
    [
      "            self._os.chmod(file, self._mode)\n",
      "            try:\n                self._os.chmod(file, self._mode)\n            except OSError:\n                pass\n",
    ],
    surely(8, "self._commit()", "self._index = self._datfile = self._dirfile = self._bakfile = None"),
  ],
};

const messages = {
  Cookie: [['_LegalCharsPatt +"*" ', '_LegalCharsPatt[:-1] + r"\\[\\]]*" ']],
  "email._parseaddr": [
    [
      "        return EMPTYSTRING.join(aslist) + self.getdomain()",
      "        domain = self.getdomain()\n        return domain and EMPTYSTRING.join(aslist) + domain",
    ],
    [
      "                sdlist.append('.')\n",
      "                sdlist.append('.')\n            elif self.field[self.pos] == '@':\n                return EMPTYSTRING\n",
    ],
  ],
  "email.utils": [
    ["time.strftime('%Y%m%d%H%M%S', time.gmtime(timeval))", "int(timeval * 100)"],
    ["random.randrange(100000)", "random.getrandbits(64)"],
  ],
  uu: [
    [
      "        # Write the data\n",
      "        name = name.replace('\\n', r'\\n').replace('\\r', r'\\r')\n        # Write the data\n",
    ],
  ],
  "encodings.uu_codec": [
    ["    # Encode\n", "    # Encode\n    filename = filename.replace('\\n', r'\\n').replace('\\r', r'\\r')\n"],
  ],
};

export const edits = { ...archives, ...databases, ...messages };
