/**
 * Changes to CPython's library, made at build time: for each module, pairs of an exact text and its replacement.
 * Each keeps the number of lines, so that tracebacks agree with the original. NOTICE summarises them.
 */

export const edits = {
  _strptime: [
    ["import locale\nimport calendar\n", "\n\n"],
    ["locale.getlocale(locale.LC_TIME)", "None, None"],
    ["calendar.day_abbr[i]", "time.strftime('%a', (2001, 1, 1, 0, 0, 0, i, 1, 0))"],
    ["calendar.day_name[i]", "time.strftime('%A', (2001, 1, 1, 0, 0, 0, i, 1, 0))"],
    ["calendar.month_abbr[i]", "time.strftime('%b' if i else '', (2001, i, 1, 0, 0, 0, 0, 1, 0))"],
    ["calendar.month_name[i]", "time.strftime('%B' if i else '', (2001, i, 1, 0, 0, 0, 0, 1, 0))"],
    ["re_sub(r'%(O?.)', repl", "re_sub(r'%(.?)', repl"],
    ["format_char = m[1]\n", "format_char = m[1][0]\n"],
    ["calendar.isleap(year)", "year % 4 == 0 and (year % 100 != 0 or year % 400 == 0)"],
  ],
  dataclasses: [
    ["import re\nimport sys\nimport copy\n", "from _deferred import re\nimport sys\nfrom _deferred import copy\n"],
    ["\nimport inspect\n", "\nimport _signatures\n"],
    ["inspect.get_annotations(cls)", "dict(vars(cls).get('__annotations__') or {})"],
    ["str(inspect.signature(cls))", "_signatures.of_class(cls)"],
    ["_MODULE_IDENTIFIER_RE = re.compile(", "_MODULE_IDENTIFIER_RE = ("],
    ["_MODULE_IDENTIFIER_RE.match(annotation)", "re.match(_MODULE_IDENTIFIER_RE, annotation)"],
  ],
};
