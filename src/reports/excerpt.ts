/** Lines of source, with their places underlined and labelled. */
import type { Label, Place } from "./results.ts";
import { paint, prose, type Style, visible, widthOf } from "./style.ts";

/** A longer line is shown only around its first label. */
const LONGEST_LINE = 160;
const CONTEXT = 40;

/** The part of a line that is shown, and where each label falls in it. */
function layOut(labels: readonly Label[]): { text: string; spans: (readonly [start: number, length: number])[] } {
  const { source } = labels[0];
  const first = Math.min(...labels.map(({ column }) => column - 1));
  const from = source.length > LONGEST_LINE ? Math.max(0, first - CONTEXT) : 0;
  const to = from + LONGEST_LINE;
  const upTo = (offset: number): string =>
    `${from > 0 ? "..." : ""}${visible(source.slice(from, Math.min(offset, to)))}`;
  const spans = labels.map(({ line, column, endLine, endColumn }) => {
    const start = widthOf(upTo(column - 1));
    const end = widthOf(upTo(endLine > line ? source.trimEnd().length : endColumn - 1));
    return [start, Math.max(1, end - start)] as const;
  });
  return { text: `${upTo(to)}${source.length > to ? "..." : ""}`.trimEnd(), spans };
}

export class Excerpt {
  /** The room for line numbers. */
  readonly indent: string;

  /** The first label is the cause. `name` is that of the program's own file. */
  constructor(
    private readonly labels: readonly Label[],
    private readonly name: string,
    private readonly style: Style,
  ) {
    this.indent = " ".repeat(String(Math.max(...labels.map(({ line }) => line))).length);
  }

  lines(): string[] {
    const files = new Set(this.labels.map(({ file }) => file));
    return [...files].flatMap((file, index) => {
      const labels = this.labels.filter((label) => label.file === file);
      const [{ line, column }] = labels;
      const arrow = paint(this.style, "margin", index === 0 ? "-->" : ":::");
      const heading = `${this.indent}${arrow} ${visible(file ?? this.name)}:${line}:${column}`;
      return [heading, this.row(""), ...this.linesOfFile(labels), this.row("")];
    });
  }

  private linesOfFile(labels: readonly Label[]): string[] {
    const numbers = [...new Set(labels.map(({ line }) => line))].sort((a, b) => a - b);
    return numbers.flatMap((number, index) => {
      const gap = index > 0 && number > numbers[index - 1] + 1 ? [paint(this.style, "margin", "...")] : [];
      return [...gap, ...this.labelledLine(labels.filter(({ line }) => line === number))];
    });
  }

  private labelledLine(labels: readonly Label[]): string[] {
    const { style } = this;
    const { text, spans } = layOut(labels);
    const marks = labels.map((label, index) => {
      const [start, length] = spans[index];
      const isCause = label === this.labels[0];
      const words = prose({ ...style, hasColour: false }, label.text);
      const mark = `${(isCause ? "^" : "-").repeat(length)} ${words}`.trimEnd();
      return this.row(`${" ".repeat(start)}${paint(style, isCause ? "cause" : "margin", mark)}`);
    });
    return [this.row(text, labels[0].line), ...marks];
  }

  private row(text: string, number?: number): string {
    const margin = `${String(number ?? "").padStart(this.indent.length)} |`;
    return `${paint(this.style, "margin", margin)} ${text}`.trimEnd();
  }
}

export function placeOfLabel({ text: _text, source: _source, ...place }: Label): Place {
  return place;
}
