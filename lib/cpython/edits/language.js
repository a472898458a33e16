/** Changes to the modules that look at code and frames. Each keeps the number of lines. */
import { defer } from "../../editing.js";

const CODE_FLAGS =
  "OPTIMIZED NEWLOCALS VARARGS VARKEYWORDS NESTED GENERATOR NOFREE COROUTINE ITERABLE_COROUTINE ASYNC_GENERATOR";

export const edits = {
  inspect: [
    ...["ast", "dis", "importlib.machinery", "linecache", "os", "re", "tokenize", "token"].map(defer),
    ["dis.COMPILER_FLAG_NAMES.items()", `((1 << bit, name) for bit, name in enumerate("${CODE_FLAGS}".split()))`],
    // As in 3.13.0, which needs no bytecode for it.
    [
      "    for instruction in dis.get_instructions(code):\n        opname",
      "    for instruction in ():\n        opname",
    ],
    ["    for name in global_names:\n", "    for name in code.co_names:\n"],
  ],
  linecache: [["\ncache = {}\n", "\nimport _source; cache = _source.cache_entries()\n"]],
  pdb: [
    ["\nimport _colorize\n", "\nimport _colorize, _source\n"],
    ["    prev = None\n    for instr in dis", "    return _source.first_line(code)\n    for instr in dis"],
  ],
  traceback: [
    ["\nimport _colorize\n", "\nimport _colorize, _source\n"],
    ["as_utf8 = str.encode('utf-8')", "units = str.encode('utf-16-le', 'surrogatepass')"],
    ['as_utf8[:offset].decode("utf-8", errors="replace")', "units[:2 * offset].decode('utf-16-le', 'replace')"],
    // The columns of a tree from `ast` do count bytes.
    [
      "_byte_offset_to_character_offset(lines[lineno], offset)",
      "len(lines[lineno].encode()[:offset].decode(errors='replace'))",
    ],
    defer("textwrap"),
    ["    import unicodedata\n", "\n"],
    ["2 if unicodedata.east_asian_width(char) in _WIDE_CHAR_SPECIFIERS else 1", "_source.width(char)"],
    [
      "\n\ndef _compute_suggestion_error(exc_value, tb, wrong_name):\n",
      "\ndef _compute_suggestion_error(exc_value, tb, wrong_name):\n    return _source.suggestion(exc_value)\n",
    ],
  ],
};
