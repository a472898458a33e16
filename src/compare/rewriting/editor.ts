/** A source of 2.7 as tokens, and the edits that are being made to it. */
import { shorten } from "../../reports/phrases.ts";
import type { Token, TokenType } from "../../syntax/tokens/token.ts";
import type { Rewrite } from "../results.ts";

/** The tokens from `from` up to but not including `to`. */
export interface Stretch {
  readonly from: number;
  readonly to: number;
}

interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

const OPENERS: readonly TokenType[] = ["(", "[", "{"];
const CLOSERS: readonly TokenType[] = [")", "]", "}"];
const OPERANDS: readonly TokenType[] = ["name", "number", "string"];
const STATEMENT_ENDS: readonly TokenType[] = ["newline", ";", "end"];
const MAX_QUOTED_LENGTH = 60;

function quoted(code: string): string {
  return `\`${shorten(code.replace(/\s*\\?\n\s*/g, " "), MAX_QUOTED_LENGTH)}\``;
}

export class Editor {
  readonly rewrites: Rewrite[] = [];
  /** The lines of the original before which a line was added. */
  readonly addedLines: number[] = [];
  /** For each opening bracket or backtick, where it is closed. */
  readonly closers = new Map<number, number>();
  hasExpandedTabs = false;
  private readonly edits: Edit[] = [];

  constructor(
    readonly source: string,
    readonly tokens: readonly Token[],
  ) {
    const open: number[] = [];
    let isAfterOperand = false;
    for (const [index, { type }] of tokens.entries()) {
      const closes: boolean = CLOSERS.includes(type) || (type === "`" && isAfterOperand);
      if (closes) this.closers.set(open.pop() ?? index, index);
      else if (OPENERS.includes(type) || type === "`") open.push(index);
      isAfterOperand = closes || OPERANDS.includes(type);
    }
  }

  typeAt(index: number): TokenType {
    return this.tokens[index].type;
  }

  endOf(index: number): number {
    return this.tokens[index].start + this.tokens[index].text.length;
  }

  textOf({ from, to }: Stretch): string {
    return to > from ? this.source.slice(this.tokens[from].start, this.endOf(to - 1)) : "";
  }

  /** The next token of one of the types that is not nested, or else the end of the brackets or of the statement. */
  find(from: number, ...types: TokenType[]): number {
    let index = from;
    for (; ; index++) {
      const type = this.typeAt(index);
      const closer = this.closers.get(index);
      if (types.includes(type)) return index;
      if (closer !== undefined) index = closer;
      else if (type === "lambda") index = this.find(index + 1, ":");
      else if (type === "`" || CLOSERS.includes(type) || STATEMENT_ENDS.includes(type)) return index;
    }
  }

  /** What stands between the commas of a stretch. */
  items({ from, to }: Stretch): Stretch[] {
    const items: Stretch[] = [];
    for (let start = from; start < to; start = items[items.length - 1].to + 1) {
      items.push({ from: start, to: Math.min(this.find(start, ","), to) });
    }
    return items;
  }

  replace({ from, to }: Stretch, text: string): void {
    const lineBreaks = "\\\n".repeat(this.tokens[to - 1].endLine - this.tokens[from].line);
    this.edit(this.tokens[from].start, this.endOf(to - 1), text + lineBreaks);
  }

  replaceToken(index: number, text: string): void {
    this.edit(this.tokens[index].start, this.endOf(index), text);
  }

  insertBefore(index: number, text: string): void {
    this.edit(this.tokens[index].start, this.tokens[index].start, text);
  }

  insertAfter(index: number, text: string): void {
    this.edit(this.endOf(index), this.endOf(index), text);
  }

  edit(start: number, end: number, text: string): void {
    this.edits.push({ start, end, text });
  }

  /** Lists a rewrite. `plain` is how a person would spell it, which the edits may improve on. */
  note(original: Stretch, plain: string): void {
    this.say(original.from, `${quoted(this.textOf(original))} is read as ${quoted(plain)}.`);
  }

  say(index: number, message: string): void {
    this.rewrites.push({ line: this.tokens[index].line, message });
  }

  /** Constructs are edited from the outside in, so of two insertions in one place the later comes first. */
  finish(): string {
    const edits = this.edits.toReversed().sort((a, b) => a.start - b.start || a.end - b.end);
    const pieces = edits.map(({ start, text }, index) => this.source.slice(edits[index - 1]?.end ?? 0, start) + text);
    return pieces.join("") + this.source.slice(edits.at(-1)?.end ?? 0);
  }
}
