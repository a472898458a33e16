/** Tokens in the form that `tokenize` gives: with their lines as written, and with the comments between them. */

import { python3Grammar } from "../../syntax/grammar.ts";
import { SourceError } from "../../syntax/source-error.ts";
import { countCharacters } from "../../syntax/source-lines.ts";
import { Scanner } from "../../syntax/tokens/scanner.ts";
import type { Token, TokenType } from "../../syntax/tokens/token.ts";
import { Tokenizer } from "../../syntax/tokens/tokenizer.ts";
import { hasSurrogateUnits } from "../../text/code-points.ts";
import { LenientTokenizer } from "./lenient.ts";

/** The numbers of the `token` module. */
// biome-ignore format: a table reads better in rows
const Code = {
  end: 0, name: 1, number: 2, string: 3, newline: 4, indent: 5, dedent: 6, operator: 55, "fstring-start": 59,
  "fstring-text": 60, "fstring-end": 61, comment: 62, blank: 63,
} as const;
const NAMED_CODES: Partial<Record<TokenType, number>> = Code;
const FIRST_OPERATOR_CODE = 7;
const OPERATORS_BY_CODE =
  "( ) [ ] : , ; + - * / | & < > = . % { } == != <= >= ~ ^ << >> ** += -= *= /= %= &= |= ^= <<= >>= **= // //= @ @= -> ... := !".split(
    " ",
  );

type Place = readonly [line: number, column: number];
export type Described = readonly [code: number, text: string, start: Place, end: Place, line: string];

interface Line {
  /** As it was read, perhaps with a carriage return or with no newline. */
  readonly text: string;
  readonly ending: string;
  /** Where it starts in the scanner's source, in which every line ends in a plain newline. */
  readonly start: number;
}

export class TokenStream {
  private readonly lines: Line[] = [];
  private readonly scanner = new Scanner("", undefined, () => {});
  private readonly tokenizer: Tokenizer;
  /** How far the source has been described, and the index of the line there. */
  private position = 0;
  private lineIndex = 0;

  constructor(
    private readonly readLine: () => string,
    private readonly hasExtras: boolean,
  ) {
    this.tokenizer = new (hasExtras ? LenientTokenizer : Tokenizer)(this.scanner, python3Grammar, false);
    this.scanner.follow(() => this.nextLine());
  }

  *tokens(): Generator<Described, undefined> {
    for (;;) {
      const token = this.nextToken();
      const isBroken = token instanceof SourceError;
      if (this.hasExtras) yield* this.layoutBefore(isBroken ? this.scanner.source.length : token.start);
      if (isBroken) throw token;
      yield* this.describe(token);
      if (token.type === "end") return;
    }
  }

  private nextLine(): string | undefined {
    const read = this.readLine();
    if (read === "") return undefined;
    if (read.includes("\0")) {
      const location = { line: this.lines.length + 1, offset: 0, text: "" };
      throw new SourceError("SyntaxError", "source code cannot contain null bytes", location);
    }
    let added = "";
    for (const text of read.split(/(?<=\n)/)) {
      const ending = /\r?\n$/.exec(text)?.[0] ?? "";
      this.lines.push({ text, ending, start: this.scanner.source.length + added.length });
      added += `${text.slice(0, text.length - ending.length)}\n`;
    }
    return added;
  }

  private nextToken(): Token | SourceError {
    try {
      return this.tokenizer.next();
    } catch (thrown) {
      if (!(thrown instanceof SourceError)) throw thrown;
      if (!/never closed$|^unexpected EOF/.test(thrown.message)) return thrown;
      const location = { line: this.lines.length, offset: 0 };
      return new SourceError("SyntaxError", "unexpected EOF in multi-line statement", location);
    }
  }

  /** Positions must be asked for in order. */
  private placeOf(position: number): Place {
    while (this.lineIndex + 1 < this.lines.length && this.lines[this.lineIndex + 1].start <= position) this.lineIndex++;
    const { text, start } = this.lines[this.lineIndex];
    const before = text.slice(0, position - start);
    return [this.lineIndex + 1, hasSurrogateUnits(before) ? countCharacters(before) : position - start];
  }

  private passage(code: number, from: number, to: number): Described {
    const [start, end] = [this.placeOf(from), this.placeOf(to)];
    const lines = this.lines.slice(start[0] - 1, end[0]);
    const whole = lines.map((line) => line.text).join("");
    const last = lines[lines.length - 1];
    this.position = to;
    return [
      code,
      whole.slice(from - lines[0].start, whole.length - last.text.length + to - last.start),
      start,
      end,
      whole,
    ];
  }

  private lineEnd(code: number, position: number): Described {
    const [line, column] = this.placeOf(position);
    const { text, ending } = this.lines[line - 1];
    this.position = position + 1;
    if (!this.hasExtras) return [code, "", [line, column], [line, column], text];
    return [code, ending, [line, column], [line, column + (ending.length || Number(code === Code.newline))], text];
  }

  /** The comments and blank lines up to a position, or up to the first thing that is neither. */
  private *layoutBefore(limit: number): Generator<Described> {
    const { source } = this.scanner;
    while (this.position < limit) {
      const { position } = this;
      const character = source[position];
      if (character === "#") yield this.passage(Code.comment, position, source.indexOf("\n", position));
      else if (character === "\n") yield this.lineEnd(Code.blank, position);
      else if (source.startsWith("\\\n", position)) this.position += 2;
      else if (" \t\f".includes(character)) this.position++;
      else return;
    }
  }

  private *describe(token: Token): Generator<Described> {
    const { type, start, text } = token;
    const { position } = this.scanner;
    if (type === "newline") {
      if (this.hasExtras) yield* this.layoutBefore(position - 1);
      yield this.lineEnd(Code.newline, position - 1);
    } else if (type === "indent" || type === "dedent" || type === "end") yield this.describeLevel(Code[type], token);
    else {
      yield this.passage(this.codeOf(token), start, type === "fstring-text" ? start + text.length : position);
      this.position = position;
    }
  }

  private describeLevel(code: number, { start, line }: Token): Described {
    if (!this.hasExtras) return [code, "", [line, -1], [line, -1], this.lines[line - 1]?.text ?? ""];
    if (start >= this.scanner.source.length) return [code, "", [line + 1, 0], [line + 1, 0], ""];
    return this.passage(code, code === Code.indent ? this.lines[line - 1].start : start, start);
  }

  private codeOf({ type, text }: Token): number {
    const named = python3Grammar.keywords.has(type) ? Code.name : NAMED_CODES[type];
    if (named !== undefined) return named;
    const index = OPERATORS_BY_CODE.indexOf(text === "<>" ? "!=" : text);
    return this.hasExtras || index < 0 ? Code.operator : FIRST_OPERATOR_CODE + index;
  }
}
