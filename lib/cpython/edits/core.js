/** Changes that spare common modules slow imports. Each keeps the number of lines, so that tracebacks agree. */
import { strptimeWithoutLocale } from "../../editing.js";

export const edits = {
  _strptime: [
    ...strptimeWithoutLocale,
    ["re_sub(r'%(O?.)', repl", "re_sub(r'%(.?)', repl"],
    ["format_char = m[1]\n", "format_char = m[1][0]\n"],
    ["calendar.isleap(year)", "year % 4 == 0 and (year % 100 != 0 or year % 400 == 0)"],
  ],
  collections: [
    ["from operator import eq", "from _operator import eq"],
    ["from operator import itemgetter", "from _operator import itemgetter"],
  ],
  enum: [["from functools import partial", "from _functools import partial"]],
  dataclasses: [
    ["import re\nimport sys\nimport copy\n", "from _deferred import re\nimport sys\nfrom _deferred import copy\n"],
    ["\nimport inspect\n", "\nimport _signatures\n"],
    ["inspect.get_annotations(cls)", "dict(vars(cls).get('__annotations__') or {})"],
    ["str(inspect.signature(cls))", "_signatures.of_class(cls)"],
    ["_MODULE_IDENTIFIER_RE = re.compile(", "_MODULE_IDENTIFIER_RE = ("],
    ["_MODULE_IDENTIFIER_RE.match(annotation)", "re.match(_MODULE_IDENTIFIER_RE, annotation)"],
  ],
};
