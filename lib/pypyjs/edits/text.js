/** The edits of the modules that deal with strings. See edits.js. */

const NOT_TEXT = [
  ["        streamreader=StreamReader,\n", "        streamreader=StreamReader,\n        _is_text_encoding=False,\n"],
];

/** Lets a keyword argument be called "self". */
const anyKeyword = (name) => [
  `    def ${name}(self, *args, **kws):\n`,
  `    def ${name}(*args, **kws):\n        self, args = _split_self(args, '${name}', 'Template')\n`,
];

const LOOKBEHIND_CHECK = `    def checkreference(self):
        if self.lookbehind:
            import warnings
            warnings.warn('group references in lookbehind assertions are not supported', RuntimeWarning, 2)
`;

export const edits = {
  codecs: [
    [
      '"xmlcharrefreplace_errors",\n',
      `"xmlcharrefreplace_errors", "backslashreplace_errors",
           "CodecInfo", "Codec", "IncrementalEncoder", "IncrementalDecoder", "StreamReader", "StreamWriter",
           "StreamReaderWriter", "StreamRecoder", "getencoder", "getdecoder", "getincrementalencoder",
           "getincrementaldecoder", "getreader", "getwriter", "encode", "decode", "iterencode", "iterdecode",\n`,
    ],
    ["class CodecInfo(tuple):\n", "class CodecInfo(tuple):\n    _is_text_encoding = True\n"],
    ["incrementaldecoder=None, name=None):", "incrementaldecoder=None, name=None, _is_text_encoding=None):"],
    [
      "        self.name = name\n",
      "        self.name = name\n        if _is_text_encoding is not None:\n            self._is_text_encoding = _is_text_encoding\n",
    ],
    [
      "            if chars >= 0:\n                if len(self.charbuffer) >= chars:\n                    break\n            elif size >= 0:\n                if len(self.charbuffer) >= size:\n                    break\n",
      "            if chars < 0:\n                chars = size\n            if 0 <= chars <= len(self.charbuffer):\n                break\n",
    ],
  ],
  "encodings.base64_codec": NOT_TEXT,
  "encodings.hex_codec": NOT_TEXT,
  "encodings.quopri_codec": NOT_TEXT,
  "encodings.rot_13": NOT_TEXT,
  "encodings.uu_codec": NOT_TEXT,
  json: [
    [
      "try:\n    # PyPy speedup, the interface is different than CPython's _json\n    import _pypyjson\nexcept ImportError:\n    _pypyjson = None\n",
      "_pypyjson = None\n",
    ],
  ],
  "json.decoder": [
    ["import struct\n", ""],
    [
      "    _BYTES = '7FF80000000000007FF0000000000000'.decode('hex')\n    if sys.byteorder != 'big':\n        _BYTES = _BYTES[:8][::-1] + _BYTES[8:][::-1]\n    nan, inf = struct.unpack('dd', _BYTES)\n",
      "    nan, inf = float('nan'), float('inf')\n",
    ],
  ],
  "json.encoder": [
    ["from __pypy__.builders import StringBuilder, UnicodeBuilder\n", "import _json\n"],
    [
      `raise TypeError("key " + repr(key) + " is not a string")\n            if first:`,
      `raise TypeError("keys must be a string" if self.__is_brief else "key %r is not a string" % (key,))\n            if first:`,
    ],
    [
      "        return self.__iterencode(o, markers, 0)",
      "        self.__is_brief = _one_shot and self.indent is None and not self.sort_keys\n        return self.__iterencode(o, markers, 0)",
    ],
    ["FLOAT_REPR = repr", "FLOAT_REPR = float.__repr__"],
    [
      "        if self.check_circular:\n            markers = {}\n        else:\n            markers = None\n        if self.ensure_ascii:\n            builder = StringBuilder()\n        else:\n            builder = StringOrUnicodeBuilder()\n        self.__encode(o, markers, builder, 0)\n        return builder.build()\n",
      "        return ''.join(self.iterencode(o, _one_shot=True))\n",
    ],
    [
      "try:\n    from _pypyjson import raw_encode_basestring_ascii\nexcept ImportError:\n    pass",
      "def raw_encode_basestring_ascii(s):\n    return _json.encode_basestring_ascii(s)[1:-1]",
    ],
  ],
  sre_parse: [
    [
      "try:\n    from __pypy__ import newdict\nexcept ImportError:\n    assert '__pypy__' not in sys.builtin_module_names\n    newdict = lambda _ : {}\n",
      "",
    ],
    [
      '        self.groupdict = newdict("module")\n',
      `        self.groupdict = {}\n        self.lookbehind = 0\n${LOOKBEHIND_CHECK}`,
    ],
    [
      "                return GROUPREF, group\n",
      "                state.checkreference()\n                return GROUPREF, group\n",
    ],
    ["                if condgroup:\n", "                if condgroup:\n                    state.checkreference()\n"],
    [
      "subpatternappend((GROUPREF, gid))",
      "state.checkreference()\n                        subpatternappend((GROUPREF, gid))",
    ],
    [
      '                    p = _parse_sub(source, state)\n                    if not sourcematch(")"):\n                        raise error, "unbalanced parenthesis"\n                    if char == "=":',
      '                    state.lookbehind += dir < 0\n                    p = _parse_sub(source, state)\n                    state.lookbehind -= dir < 0\n                    if not sourcematch(")"):\n                        raise error, "unbalanced parenthesis"\n                    if char == "=":',
    ],
  ],
  string: [
    [
      "class _TemplateMetaclass(type):",
      `def _split_self(args, method, owner):
    if args:
        return args[0], args[1:]
    raise TypeError("descriptor '%s' of '%s' object needs an argument" % (method, owner))


class _TemplateMetaclass(type):`,
    ],
    anyKeyword("substitute"),
    anyKeyword("safe_substitute"),
    [
      "    def format(self, format_string, *args, **kwargs):\n",
      `    def format(*args, **kwargs):
        self, args = _split_self(args, 'format', 'Formatter')
        if not args and 'format_string' not in kwargs:
            raise TypeError("format() missing 1 required positional argument: 'format_string'")
        format_string, args = args[0] if args else kwargs.pop('format_string'), args[1:]
`,
    ],
  ],
  textwrap: [
    [
      '            margin = ""\n            break\n',
      "            while not indent.startswith(margin):\n                margin = margin[:-1]\n",
    ],
  ],
};
