/**
 * Ways to make the edits that the build applies to the two libraries. An edit is an exact text and its replacement.
 * The NOTICE beside each folder `edits` must sum up what they change.
 */

/** Puts off an import of 3.13's until the module is used. */
export const defer = (name) => [`\nimport ${name}\n`, `\nfrom _deferred import ${name.split(".")[0]}\n`];

/** Runs a statement, and then another even if the first fails. */
export function surely(margin, first, second) {
  const indent = " ".repeat(margin);
  const after = `${indent}try:\n${indent}    ${first}\n${indent}finally:\n${indent}    ${second}\n`;
  return [`${indent}${first}\n${indent}${second}\n`, after];
}

/** With only the C locale, `_strptime` needs neither `locale` nor `calendar`, which are slow to import. */
export const strptimeWithoutLocale = [
  ["import locale\nimport calendar\n", "\n\n"],
  ["locale.getlocale(locale.LC_TIME)", "None, None"],
  ["calendar.day_abbr[i]", "time.strftime('%a', (2001, 1, 1, 0, 0, 0, i, 1, 0))"],
  ["calendar.day_name[i]", "time.strftime('%A', (2001, 1, 1, 0, 0, 0, i, 1, 0))"],
  ["calendar.month_abbr[i]", "time.strftime('%b' if i else '', (2001, i, 1, 0, 0, 0, 0, 1, 0))"],
  ["calendar.month_name[i]", "time.strftime('%B' if i else '', (2001, i, 1, 0, 0, 0, 0, 1, 0))"],
];
