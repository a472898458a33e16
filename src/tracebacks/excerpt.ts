/** The source lines under one entry of a traceback, with the failing part underlined. */
import type { SourceSpan } from "../runtime/calls/code.ts";
import { findAnchor, isSelfEvident, type Range } from "./anchors.ts";
import type { Painter } from "./colours.ts";
import { displayWidth } from "./width.ts";

interface Line {
  readonly text: string;
  /** Where it starts in the whole excerpt. */
  readonly offset: number;
}

/** Removes the indentation that all lines share. Blank lines have no say, and come out empty. */
function dedent(lines: readonly string[]): string[] {
  const isBlank = (line: string): boolean => /^[ \t]*$/.test(line);
  const filled = lines.filter((line) => !isBlank(line));
  let margin = 0;
  const continuesMargin = (line: string): boolean => line[margin] === filled[0][margin] && isBlank(line[margin]);
  while (filled.length > 0 && filled.every(continuesMargin)) margin++;
  return lines.map((line) => (isBlank(line) ? "" : line.slice(margin)));
}

function withOffsets(texts: readonly string[]): Line[] {
  let next = 0;
  return texts.map((text) => {
    const offset = next;
    next += text.length + 1;
    return { text, offset };
  });
}

function underline({ text, offset }: Line, fault: Range, anchor: Range | undefined): string {
  const start = Math.max(fault.start, offset + text.length - text.trimStart().length);
  let marks = "";
  let position = offset;
  for (const character of text.slice(0, fault.end - offset)) {
    const isOperand = anchor !== undefined && (position < anchor.start || position >= anchor.end);
    marks += (position < start ? " " : isOperand ? "~" : "^").repeat(displayWidth(character));
    position += character.length;
  }
  return marks;
}

/** Colours a line, or the marks themselves, where the marks are. */
function paintMarked(text: string, marks: string, paint: Painter): string {
  const characters = [...text];
  const runs = [...marks.matchAll(/(.)\1*/g)].map(({ 0: run, index }) => {
    const part = characters.slice(index, index + run.length).join("");
    return run[0] === " " ? part : paint(run[0] === "^" ? "fault" : "operand", part);
  });
  return runs.join("") + characters.slice(marks.length).join("");
}

/** A long span shows its ends, and the lines around each end of its anchor. */
function linesToShow(lines: readonly Line[], anchor: Range | undefined): (index: number) => boolean {
  const ends = anchor === undefined ? [] : [anchor.start, anchor.end];
  const centres = ends.map((end) => lines.findLastIndex((line) => line.offset <= end));
  const matters = (index: number): boolean =>
    index === 0 || index === lines.length - 1 || centres.some((centre) => Math.abs(centre - index) <= 1);
  // Leaving out a single line would save nothing.
  return (index) => matters(index) || (matters(index - 1) && matters(index + 1));
}

export function excerpt(source: readonly string[], span: SourceSpan, paint: Painter): string[] {
  const original = Array.from({ length: Math.max(span.endLine - span.line + 1, 1) }, (_, index) =>
    (source[span.line - 1 + index] ?? "").trimEnd(),
  );
  if (original.every((line) => line === "")) return [];
  const texts = dedent(original);
  const lines = withOffsets(texts);
  const whole = texts.join("\n");
  const margin = original[0].length - texts[0].length;
  const place = ({ text, offset }: Line, column: number): number =>
    offset + Math.min(Math.max(column - margin, 0), text.length);
  const fault = { start: place(lines[0], span.column), end: place(lines[lines.length - 1], span.endColumn) };
  const inner = findAnchor(whole.slice(fault.start, fault.end));
  const anchor = inner && { start: fault.start + inner.start, end: fault.start + inner.end };
  const isPartial = (whole.slice(0, fault.start) + whole.slice(fault.end)).trim() !== "";
  const isUnderlined = (anchor !== undefined || isPartial) && !isSelfEvident(whole, fault);

  const isShown = linesToShow(lines, anchor);
  const output: string[] = [];
  let skipped = 0;
  for (const [index, line] of lines.entries()) {
    if (!isShown(index)) {
      skipped++;
      continue;
    }
    if (skipped > 0) output.push(`...<${skipped} lines>...`);
    skipped = 0;
    const marks = isUnderlined ? underline(line, fault, anchor) : "";
    output.push(paintMarked(line.text, marks, paint));
    if (isUnderlined) output.push(paintMarked(marks, marks, paint));
  }
  return dedent(output).map((line) => `    ${line}`);
}
