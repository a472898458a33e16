/** The differences that are told without a trace: those of syntax, and those whose cause was not found. */

import type { DialectName } from "../program/invocation.ts";
import { placeOfLabel } from "../reports/excerpt.ts";
import { errorText } from "../reports/phrases.ts";
import type { Label } from "../reports/results.ts";
import type { Heading } from "./blame/cause.ts";
import { linesOf } from "./evidence.ts";
import type { Downfall, Evidence } from "./recording/testimony.ts";
import type { ByDialect, Difference } from "./results.ts";
import type { Run } from "./running/run.ts";

const SYNTAX: Heading = { name: "syntax", title: "the source is valid in only one dialect" };
const UNEXPLAINED: Heading = { name: "unexplained", title: "the runs differ, and no cause was found" };

/** By what the error says and the line that it blames, for the dialect that refuses the source. */
const SYNTAX_FIXES: ByDialect<readonly (readonly [RegExp, string])[]> = {
  "2.7": [
    [/Non-ASCII character/, "Put `# -*- coding: utf-8 -*-` on the first line."],
    [/\b[rR]?[fF][rR]?["']/, "2.7 has no f-strings. Use `str.format` or `%`."],
    [/\bprint\b/, "Add `from __future__ import print_function` at the top of the file."],
    [/\bnonlocal\b/, "Keep the value in a list or an attribute, which the inner function can change."],
    [/\byield\s+from\b/, "Write `for item in items: yield item`."],
  ],
  "3.13": [
    [/\b(?:async|await|nonlocal)\b|assign to (?:True|False)/, "The name is a keyword in 3.13. Choose another."],
    [
      /unicodeescape/,
      'In 3.13, `\\u`, `\\U` and `\\N` are escapes in every string. Write `r"..."`, or double the backslash.',
    ],
    [/bytes can only contain ASCII/, 'Write the bytes as escapes, or write `u"...".encode("utf-8")`.'],
    [/import \* only allowed/, "Import the names that are used, or move the import to the top of the file."],
    [/cannot mix bytes/, "Give every part of the literal the same prefix."],
  ],
};

function wholeLine(downfall: Downfall | undefined, text: string): Label {
  const { lineInFile: line = 1, lineText: source = "", file } = downfall ?? {};
  const columns = { column: source.search(/\S|$/) + 1, endColumn: source.trimEnd().length + 1 };
  return { line, endLine: line, ...columns, ...(file && { file }), text, source };
}

function differenceAt(
  label: Label,
  { name, title }: Heading,
  rest: Pick<Difference, "message" | "values" | "fix">,
): Difference {
  return { ...placeOfLabel(label), rule: name, title, ...rest, labels: [label] };
}

/** For a source that only one dialect refuses. */
export function syntaxDifference(runs: ByDialect<Run>): Difference | undefined {
  const [old, current] = [runs["2.7"].downfall, runs["3.13"].downfall];
  const [dialect, downfall]: [DialectName, Downfall | undefined] = old?.isInSource ? ["2.7", old] : ["3.13", current];
  if (downfall === undefined || Boolean(old?.isInSource) === Boolean(current?.isInSource)) return undefined;
  const error = errorText(downfall);
  const fix = SYNTAX_FIXES[dialect].find(([pattern]) => pattern.test(`${error}\n${downfall.lineText}`))?.[1];
  const other = dialect === "2.7" ? "3.13" : "2.7";
  return differenceAt(wholeLine(downfall, `${downfall.type} in ${dialect}`), SYNTAX, {
    message: `${dialect} refuses this line with \`${error}\`. ${other} accepts its syntax.`,
    values: { "2.7": "no error", "3.13": "no error", [dialect]: error },
    fix: fix ?? "Spell it with the syntax that both versions have.",
  });
}

export function endingText({ exitCode, downfall }: Run): string {
  if (exitCode === null) return "stopped, having run far longer than the other";
  return downfall ? `${errorText(downfall)} (line ${downfall.lineInFile})` : `ends with status ${exitCode}`;
}

function seenOf(run: Run, { lines, paths }: Evidence): string {
  const stream = lines.stdout !== undefined ? "stdout" : "stderr";
  const line = lines[stream];
  if (line !== undefined) return linesOf(run[stream])[line]?.trimEnd() ?? endingText(run);
  return paths.length > 0 ? `its own ${paths[0]}` : endingText(run);
}

export function unexplained(runs: ByDialect<Run>, evidence: Evidence): Difference {
  const values = { "2.7": seenOf(runs["2.7"], evidence), "3.13": seenOf(runs["3.13"], evidence) };
  return differenceAt(wholeLine(runs["3.13"].downfall ?? runs["2.7"].downfall, ""), UNEXPLAINED, {
    message:
      `2.7 gave \`${values["2.7"]}\` and 3.13 gave \`${values["3.13"]}\`. The cause may be in the library, ` +
      "in code that was given to `exec` or `eval`, or in a loop that ran too long to follow.",
    values,
    fix: "Try the program on less data, or compare its parts one at a time.",
  });
}
