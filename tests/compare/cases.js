/**
 * The programs in `programs/`. A file holds several, each under a line `## its name`.
 *
 * The line of each cause ends in `# differs: RULE`, and a program with no such line behaves the same in both dialects.
 * Where `| LINE` follows, that line in its place makes a twin that behaves the same. `# stdin: TEXT` is a line of input.
 */
import { sectionsIn } from "../support/sections.js";

const FOLDER = new URL("programs/", import.meta.url);
const MARK = /^(\s*).*?# differs: ([\w-]+)(?: \| (.*))?$/;

function casesOf(name, lines) {
  const stdin = lines.flatMap((line) => /^# stdin: (.*)/.exec(line)?.[1] ?? []).map((line) => `${line}\n`);
  const marks = lines.map((line) => MARK.exec(line));
  const causes = marks.flatMap((mark, index) => (mark ? { line: index + 1, rule: mark[2] } : []));
  const program = { name, source: lines.join("\n"), stdin: stdin.join(""), causes };
  if (causes.length === 0 || marks.some((mark) => mark && mark[3] === undefined)) return [program];
  const source = marks.map((mark, index) => (mark ? mark[1] + mark[3] : lines[index])).join("\n");
  return [program, { ...program, name: `${name}, put right`, source, causes: [] }];
}

export function listCases() {
  return sectionsIn(FOLDER).flatMap(({ group, heading, lines }) => casesOf(`${group}: ${heading}`, [...lines, ""]));
}
