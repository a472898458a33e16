/** `re` needs only the native part of `functools`, and its compiler only once there is a pattern. */
const FLAGS = ["ASCII", "IGNORECASE", "LOCALE", "UNICODE", "MULTILINE", "DOTALL", "VERBOSE", "DEBUG"];
const STAND_INS =
  "_compiler, _parser = _deferred.DeferredModule('re._compiler'), _deferred.DeferredModule('re._parser')";
/** 1 is the opcode for success. */
const EMPTY_PATTERN = "_sre.compile('', 0, [1], 0, {}, (None,))";

/** A real import puts each module in the place of its stand-in. */
export const edits = {
  re: [
    [
      "from . import _compiler, _parser\nimport functools\n",
      `from . import _constants; import _deferred; ${STAND_INS}; del _deferred\nimport _functools\n`,
    ],
    ...FLAGS.map((flag) => [`_compiler.SRE_FLAG_${flag}`, `_constants.SRE_FLAG_${flag}`]),
    ["_compiler.PatternError", "_constants.PatternError"],
    ["Pattern = type(_compiler.compile('', 0))", `Pattern = type(${EMPTY_PATTERN})`],
    ["Match = type(_compiler.compile('', 0).", `Match = type(${EMPTY_PATTERN}.`],
    [
      "@functools.lru_cache(_MAXCACHE)",
      "@lambda function: _functools._lru_cache_wrapper(function, _MAXCACHE, False, lambda *counts: counts)",
    ],
  ],
  "re._compiler": [["from . import _parser\n", "import re._parser as _parser\n"]],
  sre_compile: [["from re import _compiler as _", "import re._compiler as _"]],
  sre_parse: [["from re import _parser as _", "import re._parser as _"]],
};
