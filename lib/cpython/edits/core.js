/**
 * Changes to CPython's library, made at build time: for each module, pairs of an exact text and its replacement.
 * Each keeps the number of lines, so that tracebacks agree with the original. NOTICE summarises them.
 */

const defer = (name) => [`\nimport ${name}\n`, `\nfrom _deferred import ${name.split(".")[0]}\n`];

const CODE_FLAGS =
  "OPTIMIZED NEWLOCALS VARARGS VARKEYWORDS NESTED GENERATOR NOFREE COROUTINE ITERABLE_COROUTINE ASYNC_GENERATOR";

export const edits = {
  _strptime: [
    ["import locale\nimport calendar\n", "\n\n"],
    ["locale.getlocale(locale.LC_TIME)", "None, None"],
    ["calendar.day_abbr[i]", "time.strftime('%a', (2001, 1, 1, 0, 0, 0, i, 1, 0))"],
    ["calendar.day_name[i]", "time.strftime('%A', (2001, 1, 1, 0, 0, 0, i, 1, 0))"],
    ["calendar.month_abbr[i]", "time.strftime('%b' if i else '', (2001, i, 1, 0, 0, 0, 0, 1, 0))"],
    ["calendar.month_name[i]", "time.strftime('%B' if i else '', (2001, i, 1, 0, 0, 0, 0, 1, 0))"],
    ["calendar.isleap(year)", "year % 4 == 0 and (year % 100 != 0 or year % 400 == 0)"],
    ["from datetime import", "from _pydatetime import"],
  ],
  dataclasses: [
    ["import re\nimport sys\nimport copy\n", "from _deferred import re\nimport sys\nfrom _deferred import copy\n"],
    ["\nimport inspect\n", "\nimport _signatures\n"],
    ["inspect.get_annotations(cls)", "dict(vars(cls).get('__annotations__') or {})"],
    ["str(inspect.signature(cls))", "_signatures.of_class(cls)"],
    ["_MODULE_IDENTIFIER_RE = re.compile(", "_MODULE_IDENTIFIER_RE = ("],
    ["_MODULE_IDENTIFIER_RE.match(annotation)", "re.match(_MODULE_IDENTIFIER_RE, annotation)"],
  ],
  fractions: [["\nfrom decimal import Decimal\n", "\nDecimal = ()  # Nothing is an instance of this.\n"]],
  inspect: [
    ...["ast", "dis", "importlib.machinery", "linecache", "os", "re", "tokenize", "token"].map(defer),
    [
      "    Parameter = cls._parameter_cls\n\n    clean_signature,",
      "    import _signatures\n    return _signatures.of_builtin(cls, obj, s, skip_bound_arg)\n    clean_signature,",
    ],
    ["dis.COMPILER_FLAG_NAMES.items()", `((1 << bit, name) for bit, name in enumerate("${CODE_FLAGS}".split()))`],
  ],
  linecache: [
    ["\ncache = {}\n", "\nimport _source; cache = _source.cache_entries()\n"],
    ["    import tokenize\n", "\n"],
    ["with tokenize.open(fullname) as fp:\n            lines = fp.readlines()", "lines = _source.lines(fullname)\n"],
  ],
  random: [
    ["from _sha2 import sha512 as _sha512", "from _digest import sha512 as _sha512"],
    ["int.from_bytes(a + _sha512(a).digest())", "int.from_bytes(a) << 512 | _sha512(a)"],
  ],
  traceback: [
    ["\nimport _colorize\n", "\nimport _colorize, _source\n"],
    [
      "\n\n    def _should_show_carets(self, start_offset, end_offset, all_lines, anchors):\n",
      "\n    def _should_show_carets(self, start_offset, end_offset, all_lines, anchors):\n" +
        "        if _source.is_self_evident(all_lines, start_offset, end_offset): return False\n",
    ],
    ["    import ast\n\n    try:", "    return (found := _source.anchor(segment)) and _Anchors(*found)\n\n    try:"],
    ["as_utf8 = str.encode('utf-8')", "units = str.encode('utf-16-le', 'surrogatepass')"],
    ['as_utf8[:offset].decode("utf-8", errors="replace")', "units[:2 * offset].decode('utf-16-le', 'replace')"],
    ["    import unicodedata\n", "\n"],
    ["2 if unicodedata.east_asian_width(char) in _WIDE_CHAR_SPECIFIERS else 1", "_source.width(char)"],
    [
      "\n\ndef _compute_suggestion_error(exc_value, tb, wrong_name):\n",
      "\ndef _compute_suggestion_error(exc_value, tb, wrong_name):\n    return _source.suggestion(exc_value)\n",
    ],
  ],
};
