/** A comparison as text for a terminal. */

import { noticeLines } from "../reports/notice.ts";
import { sharedLength } from "../reports/phrases.ts";
import { paint, type Style, visible, wrapped } from "../reports/style.ts";
import type { Inquest } from "./compare.ts";
import { changesOf, firstDifferentLine, linesOf } from "./evidence.ts";
import { endingText } from "./outside.ts";
import type { Evidence } from "./recording/testimony.ts";
import type { ByDialect, Rewrite } from "./results.ts";
import type { Run } from "./running/run.ts";

const MAX_REWRITES = 8;
const MAX_FILES = 3;
const LONGEST_LINE = 200;
const CONTEXT = 40;
const STREAM_NAMES = { stdout: "the output", stderr: "standard error" };

function sideBySide(heading: string, [old, current]: readonly string[], style: Style): string[] {
  const shared = sharedLength(old, current);
  const start = shared > LONGEST_LINE - CONTEXT ? shared - CONTEXT : 0;
  const row = (dialect: string, text: string): string => {
    const part = `${start > 0 ? "..." : ""}${text.slice(start, start + LONGEST_LINE)}`;
    const ending = text.length > start + LONGEST_LINE ? "..." : "";
    return `${paint(style, "margin", `  ${dialect} |`)} ${visible(part)}${ending}`;
  };
  return [paint(style, "strong", visible(heading)), row(" 2.7", old), row("3.13", current)];
}

/** Where two lines would look alike, their ends are spelt out. */
function lineOfEach(contents: readonly Uint8Array[], index: number): string[] {
  const lines = contents.map((content) => linesOf(content).at(index));
  const looksAlike = lines[0]?.trimEnd() === lines[1]?.trimEnd();
  const spelt = (line: string): string => (looksAlike ? JSON.stringify(line) : line.trimEnd());
  return lines.map((line) => (line === undefined ? "(nothing more)" : spelt(line)));
}

function fileLines(path: string, runs: readonly Run[], style: Style): string[] {
  const [old, current] = runs.map((run) => changesOf(run).get(path));
  if (typeof old === "object" && typeof current === "object") {
    const index = firstDifferentLine(old, current) ?? 0;
    return sideBySide(`Line ${index + 1} of the file ${path} differs:`, lineOfEach([old, current], index), style);
  }
  const states = [old, current].map((change) => (typeof change === "object" ? "a file" : change));
  const words = states.map((state) => (state === undefined ? "leaves it as it was" : `leaves ${state} there`));
  return sideBySide(`What is at ${path} differs:`, words, style);
}

function evidenceLines({ lines, paths, endsDifferently }: Evidence, both: ByDialect<Run>, style: Style): string[] {
  const runs = [both["2.7"], both["3.13"]];
  const ofStreams = (["stdout", "stderr"] as const).flatMap((stream) => {
    const index = lines[stream];
    if (index === undefined) return [];
    const contents = runs.map((run) => run[stream]);
    return sideBySide(
      `Line ${index + 1} of ${STREAM_NAMES[stream]} is the first to differ:`,
      lineOfEach(contents, index),
      style,
    );
  });
  return [
    ...ofStreams,
    ...paths.slice(0, MAX_FILES).flatMap((path) => fileLines(path, runs, style)),
    ...(endsDifferently ? sideBySide("The runs end differently:", runs.map(endingText), style) : []),
  ];
}

function rewriteLines(rewrites: readonly Rewrite[], style: Style): string[] {
  const shown = rewrites.length > MAX_REWRITES + 1 ? rewrites.slice(0, MAX_REWRITES) : rewrites;
  const rows = shown.flatMap(({ file, line, message }) =>
    wrapped(style, `${file === undefined ? "line " : `${file}:`}${line}: ${message}`, Number.POSITIVE_INFINITY),
  );
  const rest =
    shown.length < rewrites.length ? [`and ${rewrites.length - shown.length} more, which --json lists.`] : [];
  const heading = paint(style, "strong", "Syntax that only 2.7 has was rewritten for 3.13:");
  return rewrites.length === 0 ? [] : [heading, ...[...rows, ...rest].map((row) => `  ${row}`)];
}

function verdictOf({ comparison: { same, differences }, runs }: Inquest): string {
  const { length } = differences;
  if (!same) return `The program behaves differently in 2.7 and 3.13${length > 1 ? `, for ${length} reasons` : ""}.`;
  const { downfall } = runs["3.13"];
  const failure = downfall ? ` Both end with \`${downfall.type}\` on line ${downfall.lineInFile}.` : "";
  return `The program behaves the same in 2.7 and 3.13, on this input.${failure}`;
}

/** `name` is that of the program's own file, and `remarks` are sentences to end with. */
export function reportText(inquest: Inquest, name: string, style: Style, remarks: readonly string[]): string {
  const { comparison, evidence, runs } = inquest;
  const paragraphs = [
    rewriteLines(comparison.rewrites, style),
    ...comparison.differences.map((difference) => noticeLines("difference", difference, name, style)),
    evidence === undefined ? [] : evidenceLines(evidence, runs, style),
    ...[verdictOf(inquest), ...remarks].map((sentence) => wrapped(style, sentence, style.width)),
  ];
  return paragraphs.flatMap((lines) => (lines.length === 0 ? [] : `${lines.join("\n")}\n`)).join("\n");
}
