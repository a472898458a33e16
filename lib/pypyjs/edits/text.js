/** The edits of the modules that deal with strings. */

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

/** Either may be missing, so that `_json` can be hidden to get the encoder that is written in Python. */
const NATIVE_ENCODERS = `try:
    from _json import encode_basestring_ascii as c_encode_basestring_ascii, make_encoder as c_make_encoder
except ImportError:
    c_encode_basestring_ascii = c_make_encoder = None
`;

/** The native encoder takes only separators that are `str`. */
const CHOICE_OF_ENCODER = `        quote = encode_basestring_ascii if self.ensure_ascii else encode_basestring
        encoding = self.encoding
        self.__encoder = quote if encoding == 'utf-8' else lambda s: quote(s.decode(encoding) if isinstance(s, str) else s)
        self.__is_brief = _one_shot and c_make_encoder is not None and self.indent is None and not self.sort_keys
        if self.__is_brief and type(self.key_separator) is type(self.item_separator) is str:
            return c_make_encoder(markers, self.default, self.__encoder, None, self.key_separator, self.item_separator,
                                  False, self.skipkeys, self.allow_nan)(o, 0)
        return self.__iterencode(o, markers, 0)`;

export const edits = {
  base64: [
    [
      "return b64decode(s, '-_')",
      "return b64decode(s.translate(_translate(''.join(_translation), {'-': '+', '_': '/'})))",
    ],
  ],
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
    ["from __pypy__.builders import StringBuilder, UnicodeBuilder\n", NATIVE_ENCODERS],
    [{ from: "class StringOrUnicodeBuilder(", to: "self._builder.build()\n\n\n" }, ""],
    [{ from: "        if ensure_ascii:\n            self.__encoder =", to: "self.__encoder = encoder\n" }, ""],
    [{ from: "    def __emit_indent(", to: "self.__remove_markers(markers, d)\n\n" }, ""],
    [
      `raise TypeError("key " + repr(key) + " is not a string")\n            if first:`,
      `raise TypeError("keys must be a string" if self.__is_brief else "key %r is not a string" % (key,))\n            if first:`,
    ],
    ["        return self.__iterencode(o, markers, 0)", CHOICE_OF_ENCODER],
    ["FLOAT_REPR = repr", "FLOAT_REPR = float.__repr__"],
    [
      "        if self.check_circular:\n            markers = {}\n        else:\n            markers = None\n        if self.ensure_ascii:\n            builder = StringBuilder()\n        else:\n            builder = StringOrUnicodeBuilder()\n        self.__encode(o, markers, builder, 0)\n        return builder.build()\n",
      `        if isinstance(o, basestring):
            is_foreign = isinstance(o, str) and self.encoding not in (None, 'utf-8')
            quote = encode_basestring_ascii if self.ensure_ascii else encode_basestring
            return quote(o.decode(self.encoding) if is_foreign else o)
        return ''.join(self.iterencode(o, _one_shot=True))
`,
    ],
    [
      "try:\n    from _pypyjson import raw_encode_basestring_ascii\nexcept ImportError:\n    pass",
      `py_encode_basestring_ascii = lambda s: '"' + raw_encode_basestring_ascii(s) + '"'
encode_basestring_ascii = c_encode_basestring_ascii or py_encode_basestring_ascii`,
    ],
    [`yield buf + '"' + self.__encoder(value) + '"'`, "yield buf + self.__encoder(value)"],
    ...["key", "value", "o"].map((name) => [
      `yield '"' + self.__encoder(${name}) + '"'`,
      `yield self.__encoder(${name})`,
    ]),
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
    ["    n = len(fromstr)\n", "    fromstr, tostr = str(fromstr), str(tostr)\n    n = len(fromstr)\n"],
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
