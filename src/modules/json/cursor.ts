import { raising } from "../../runtime/exceptions/catching.ts";
import { typeError, valueError } from "../../runtime/exceptions/errors.ts";
import { PyException } from "../../runtime/exceptions/exception.ts";
import type { Value } from "../../runtime/object.ts";
import { codePointOffsets, fromCodePoint } from "../../runtime/strings.ts";
import { strValue, typeName } from "../../runtime/values.ts";
import { isHighSurrogate, isLowSurrogate, joinSurrogates } from "../../text/code-points.ts";
import { flatten } from "../../types/str/building.ts";
import { callImported } from "../imported.ts";

export enum Unit {
  Tab = 0x09,
  LineFeed = 0x0a,
  Return = 0x0d,
  Space = 0x20,
  Quote = 0x22,
  Plus = 0x2b,
  Comma = 0x2c,
  Minus = 0x2d,
  Dot = 0x2e,
  Zero = 0x30,
  Nine = 0x39,
  Colon = 0x3a,
  UpperE = 0x45,
  OpenBracket = 0x5b,
  Backslash = 0x5c,
  CloseBracket = 0x5d,
  LowerE = 0x65,
  OpenBrace = 0x7b,
  CloseBrace = 0x7d,
  Tilde = 0x7e,
}

const END = -1;
const FOUR_HEX_DIGITS = /^[0-9a-f]{4}$/i;
const ESCAPED = new Map(
  Object.entries({ '"': '"', "\\": "\\", "/": "/", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t" }),
);

export function textToScan(source: Value): string {
  const text = strValue(source);
  if (text === undefined) throw typeError(`first argument must be a string, not ${typeName(source)}`);
  return text;
}

/** A place in a JSON document. It moves by UTF-16 units, and converts to code points only for Python to see. */
export class Cursor {
  readonly text: string;
  offset: number;

  constructor(
    protected readonly source: Value,
    index: number,
    private readonly isStrict: boolean,
  ) {
    this.text = textToScan(source);
    this.offset = codePointOffsets(this.text)?.[index] ?? index;
  }

  /** The index of the code point at an offset. */
  indexAt(offset: number): number {
    const offsets = codePointOffsets(this.text);
    if (offsets === undefined) return offset;
    let low = 0;
    for (let high = offsets.length - 1; low < high; ) {
      const middle = (low + high) >>> 1;
      if (offsets[middle] < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  error(message: string, offset = this.offset): Value {
    const error = callImported("json.decoder", "JSONDecodeError", message, this.source, this.indexAt(offset));
    return error instanceof PyException ? raising(error) : valueError(message);
  }

  peek(ahead = 0): number {
    const offset = this.offset + ahead;
    return offset < this.text.length ? this.text.charCodeAt(offset) : END;
  }

  /** Skips white space, and gives the unit after it. */
  skipSpace(): number {
    for (; ; this.offset++) {
      const unit = this.peek();
      if (unit !== Unit.Space && unit !== Unit.LineFeed && unit !== Unit.Tab && unit !== Unit.Return) return unit;
    }
  }

  /** A part of a string that has no escapes. */
  protected plainText(start: number, end: number): string {
    return this.text.slice(start, end);
  }

  /** Reads a string whose opening quote has been passed. */
  readString(): string {
    const { text } = this;
    const opening = this.offset - 1;
    let result = "";
    let plainStart = this.offset;
    for (let offset = plainStart; offset < text.length; ) {
      const unit = text.charCodeAt(offset);
      if (unit === Unit.Quote) {
        this.offset = offset + 1;
        return result === ""
          ? this.plainText(plainStart, offset)
          : flatten(result + this.plainText(plainStart, offset));
      }
      if (unit === Unit.Backslash && offset + 1 < text.length) {
        this.offset = offset;
        result += this.plainText(plainStart, offset) + this.readEscape();
        offset = plainStart = this.offset;
      } else if (unit < Unit.Space && this.isStrict) throw this.error("Invalid control character at", offset);
      else offset++;
    }
    throw this.error("Unterminated string starting at", opening);
  }

  private readEscape(): string {
    const letter = this.text[this.offset + 1];
    if (letter === "u") return fromCodePoint(this.readCodePoint());
    const character = ESCAPED.get(letter);
    if (character === undefined) throw this.error("Invalid \\escape");
    this.offset += 2;
    return character;
  }

  private readCodePoint(): number {
    const first = this.peekUnitEscape();
    this.offset += 6;
    if (!isHighSurrogate(first) || !this.text.startsWith("\\u", this.offset)) return first;
    const second = this.peekUnitEscape();
    if (!isLowSurrogate(second)) return first;
    this.offset += 6;
    return joinSurrogates(first, second);
  }

  /** The value of the `\uXXXX` here, after which the text must go on. */
  private peekUnitEscape(): number {
    const digits = this.text.slice(this.offset + 2, this.offset + 6);
    if (this.peek(6) === END || !FOUR_HEX_DIGITS.test(digits))
      throw this.error("Invalid \\uXXXX escape", this.offset + 1);
    return Number.parseInt(digits, 16);
  }
}

/** Whether a unit stands for itself in a string, even where only ASCII is written. */
export function isPlainUnit(unit: number): boolean {
  return unit >= Unit.Space && unit <= Unit.Tilde && unit !== Unit.Quote && unit !== Unit.Backslash;
}
