/** Cutting lines into the fields of records. A record may run over several lines. */
import type { Int, Value } from "../../runtime/object.ts";
import { strLength } from "../../runtime/strings.ts";
import { FloatType, None } from "../../runtime/values.ts";
import { unitsAt } from "../../text/code-points.ts";
import { anyOf, csvError, type Dialect, Quoting } from "./dialect.ts";

export const fieldLimit: { size: Int } = { size: 128 * 1024 };

export interface ReadingRules {
  /** Whether an escape at the start of a field, or before a line break, acts as it does anywhere else. */
  readonly hasEvenEscapes: boolean;
  readonly strayBreak: string;
}

const isBreak = (character: string): boolean => character === "\n" || character === "\r";

/** Where the pattern, which always matches, stops. */
function runEnd(run: RegExp, line: string, start: number): number {
  run.lastIndex = start;
  run.test(line);
  return run.lastIndex;
}

export class RecordScanner {
  fields: Value[] = [];
  private field = "";
  /** A field that began with a quote is never a number or None. */
  private isLiteral = false;
  private place: "between" | "bare" | "quoted" = "between";
  /** After an escaped line break, only a real one ends the record. */
  private awaitsBreak = false;
  private line = "";
  private offset = 0;
  private readonly quote: string | undefined;
  private readonly bareRun: RegExp;
  private readonly quotedRun: RegExp;
  private readonly plainRun: RegExp;

  constructor(
    private readonly dialect: Dialect,
    private readonly rules: ReadingRules,
  ) {
    this.quote = dialect.quoting === Quoting.NONE ? undefined : dialect.quote;
    this.bareRun = new RegExp(`[^${anyOf(dialect.delimiter, dialect.escapeMark, "\r\n")}]*`, "uy");
    this.quotedRun = new RegExp(`[^${anyOf(this.quote, dialect.escapeMark)}]*`, "uy");
    const skipped = dialect.skipsSpaces ? " " : "";
    this.plainRun = new RegExp(`[^${anyOf(this.quote, dialect.escapeMark, skipped, "\r\n")}]*`, "uy");
  }

  reset(): void {
    this.fields = [];
    this.field = "";
    this.place = "between";
    this.isLiteral = this.awaitsBreak = false;
  }

  /** Takes in a line, and tells whether it completes the record. */
  scan(line: string): boolean {
    this.line = line;
    this.offset = 0;
    if (this.place === "between" && (line === "" || isBreak(line[0]))) return this.passBreaks();
    if (this.place === "between" && this.splitPlainLine()) return this.passBreaks();
    for (;;) {
      if (this.place === "between") this.openField();
      const isComplete = this.place === "quoted" ? this.scanQuoted() : this.scanBare();
      if (isComplete !== undefined) return isComplete;
    }
  }

  /** Deals with the end of the input, and tells whether that leaves a record. */
  finish(): boolean {
    if (this.field === "" && this.place !== "quoted") return false;
    if (this.dialect.isStrict) throw csvError("unexpected end of data");
    this.closeField();
    return true;
  }

  /** Most lines have nothing in them but fields and delimiters. */
  private splitPlainLine(): boolean {
    const { line } = this;
    const end = runEnd(this.plainRun, line, 0);
    if (end > fieldLimit.size || (end < line.length && !isBreak(line[end]))) return false;
    const fields: Value[] = [];
    for (const text of line.slice(0, end).split(this.dialect.delimiter)) fields.push(this.valueOf(text));
    this.fields = fields;
    this.offset = end;
    return true;
  }

  /** Moves past the next character, and gives it, or nothing at the end of the line. */
  private take(): string {
    const { line, offset } = this;
    if (offset >= line.length) return "";
    this.offset += unitsAt(line, offset);
    return this.offset === offset + 1 ? line[offset] : line.slice(offset, this.offset);
  }

  private add(text: string): void {
    this.field += text;
    if (this.field.length > fieldLimit.size && text !== "" && strLength(this.field) > fieldLimit.size) {
      throw csvError(`field larger than field limit (${fieldLimit.size})`);
    }
  }

  private addRun(run: RegExp): void {
    const start = this.offset;
    this.offset = runEnd(run, this.line, start);
    this.add(this.line.slice(start, this.offset));
  }

  private openField(): void {
    const { escapeMark, skipsSpaces } = this.dialect;
    if (skipsSpaces && this.quote !== " " && escapeMark !== " ") while (this.line[this.offset] === " ") this.offset++;
    const start = this.offset;
    const first = this.take();
    const isQuoted = first === this.quote && !isBreak(first);
    this.isLiteral = isQuoted || (first === escapeMark && !this.rules.hasEvenEscapes);
    this.place = isQuoted ? "quoted" : "bare";
    if (!isQuoted) this.offset = start;
  }

  private closeField(): void {
    this.fields.push(this.isLiteral ? this.field : this.valueOf(this.field));
    this.field = "";
    this.place = "between";
    this.awaitsBreak = false;
  }

  private valueOf(text: string): Value {
    const { quoting } = this.dialect;
    if (text === "") return quoting === Quoting.NOTNULL || quoting === Quoting.STRINGS ? None : text;
    return quoting === Quoting.NONNUMERIC || quoting === Quoting.STRINGS ? FloatType.call(text) : text;
  }

  private passBreaks(): true {
    for (let offset = this.offset; offset < this.line.length; offset++) {
      if (!isBreak(this.line[offset])) throw csvError(this.rules.strayBreak);
    }
    return true;
  }

  /** Like `scanQuoted`, it gives undefined while the line has more. */
  private scanBare(): boolean | undefined {
    this.addRun(this.bareRun);
    const stop = this.take();
    if (stop === "" && this.awaitsBreak) return false;
    if (stop === this.dialect.escapeMark && !isBreak(stop)) {
      const escaped = this.take();
      this.add(escaped || "\n");
      this.awaitsBreak = this.rules.hasEvenEscapes && isBreak(escaped);
      return escaped === "" ? false : undefined;
    }
    this.closeField();
    return stop === "" || isBreak(stop) ? this.passBreaks() : undefined;
  }

  private scanQuoted(): boolean | undefined {
    this.addRun(this.quotedRun);
    const stop = this.take();
    if (stop === "") return false;
    if (stop === this.dialect.escapeMark) {
      const escaped = this.take();
      this.add(escaped || "\n");
      return escaped === "" ? false : undefined;
    }
    if (this.dialect.doublesQuotes) return this.scanAfterQuote();
    this.place = "bare";
    return undefined;
  }

  private scanAfterQuote(): boolean | undefined {
    const { delimiter, isStrict } = this.dialect;
    const next = this.take();
    if (next === this.quote) {
      this.add(next);
    } else if (next === delimiter || next === "" || isBreak(next)) {
      this.closeField();
      if (next !== delimiter) return this.passBreaks();
    } else {
      if (isStrict) throw csvError(`'${delimiter}' expected after '${this.quote}'`);
      this.add(next);
      this.place = "bare";
    }
    return undefined;
  }
}
