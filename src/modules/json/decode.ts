import { dictOf, PyDict } from "../../runtime/dict.ts";
import { stopIteration } from "../../runtime/exceptions/errors.ts";
import { checkSize, enterNested, leaveNested } from "../../runtime/limits.ts";
import type { Value } from "../../runtime/object.ts";
import { callee } from "../../runtime/special.ts";
import { FloatType, IntType, None, PyFloat, PyList, PyTuple } from "../../runtime/values.ts";
import { Cursor, Unit } from "./cursor.ts";

/** The attributes of a `JSONDecoder` that steer decoding. */
export interface DecoderOptions {
  readonly strict: boolean;
  readonly object_hook: Value;
  readonly object_pairs_hook: Value;
  readonly parse_float: Value;
  readonly parse_int: Value;
  readonly parse_constant: Value;
}

const WORDS: readonly (readonly [text: string, value?: Value])[] = [
  ["true", true],
  ["false", false],
  ["null", None],
  ["NaN"],
  ["Infinity"],
  ["-Infinity"],
];

/** No integer with this many characters or fewer is too large for a number. */
const SAFE_DIGITS = 15;
const FEW_KEYS = 16;
const MAX_SHARED_KEYS = 10_000;

function isDigit(unit: number): boolean {
  return unit >= Unit.Zero && unit <= Unit.Nine;
}

/** A growing array has room to spare, so documents of many small containers are given trimmed copies. */
function toDict(keys: string[], values: Value[]): PyDict {
  if (keys.length <= FEW_KEYS && keys.every((key, i) => keys.indexOf(key) === i)) {
    return new PyDict(keys.slice(), values.slice());
  }
  return dictOf(keys.map((key, i) => [key, values[i]]));
}

export class ValueReader extends Cursor {
  /** Objects tend to repeat their keys, which then share one string. */
  private readonly keys = new Map<string, string>();

  constructor(
    source: Value,
    index: number,
    protected readonly options: DecoderOptions,
  ) {
    super(source, index, options.strict);
  }

  /** Reads the value here. If there is none, raises `StopIteration` with the index. */
  readValue(): Value {
    const unit = this.peek();
    if (unit === Unit.Quote) {
      this.offset++;
      return this.readString();
    }
    if (unit === Unit.OpenBrace || unit === Unit.OpenBracket) return this.readContainer(unit === Unit.OpenBrace);
    return isDigit(unit === Unit.Minus ? this.peek(1) : unit) ? this.readNumber() : this.readWord();
  }

  private readWord(): Value {
    for (const [text, value] of WORDS) {
      if (!this.text.startsWith(text, this.offset)) continue;
      this.offset += text.length;
      return value ?? callee(this.options.parse_constant).call(text);
    }
    throw stopIteration(this.indexAt(this.offset));
  }

  /** Skips the digits that start `ahead` units from here, if there are any. */
  private skipDigits(ahead: number): void {
    if (!isDigit(this.peek(ahead))) return;
    this.offset += ahead;
    while (isDigit(this.peek())) this.offset++;
  }

  private readNumber(): Value {
    const start = this.offset;
    if (this.peek() === Unit.Minus) this.offset++;
    if (this.peek() === Unit.Zero) this.offset++;
    else this.skipDigits(0);
    const wholeEnd = this.offset;
    if (this.peek() === Unit.Dot) this.skipDigits(1);
    if (this.peek() === Unit.LowerE || this.peek() === Unit.UpperE) {
      this.skipDigits(this.peek(1) === Unit.Plus || this.peek(1) === Unit.Minus ? 2 : 1);
    }
    const text = this.text.slice(start, this.offset);
    const { parse_float: makeFloat, parse_int: makeInt } = this.options;
    if (this.offset > wholeEnd)
      return makeFloat === FloatType ? new PyFloat(Number(text)) : callee(makeFloat).call(text);
    return makeInt === IntType && text.length <= SAFE_DIGITS ? Number(text) || 0 : callee(makeInt).call(text);
  }

  private readContainer(isObject: boolean): Value {
    enterNested(
      isObject
        ? "while decoding a JSON object from a unicode string"
        : "while decoding a JSON array from a unicode string",
    );
    try {
      this.offset++;
      return isObject ? this.readObject() : this.readArray();
    } finally {
      leaveNested();
    }
  }

  /** Passes the closing bracket, if it comes next. */
  protected closes(closing: Unit): boolean {
    if (this.skipSpace() !== closing) return false;
    this.offset++;
    return true;
  }

  /** Passes the comma or the bracket after an item, and tells whether it was the bracket. */
  private endsAfterItem(closing: Unit): boolean {
    if (this.closes(closing)) return true;
    if (this.peek() !== Unit.Comma) throw this.error("Expecting ',' delimiter");
    const comma = this.offset++;
    if (this.skipSpace() !== closing) return false;
    throw this.error(`Illegal trailing comma before end of ${closing === Unit.CloseBrace ? "object" : "array"}`, comma);
  }

  protected readArray(): Value {
    const items: Value[] = [];
    for (let isDone = this.closes(Unit.CloseBracket); !isDone; isDone = this.endsAfterItem(Unit.CloseBracket)) {
      checkSize(items.push(this.readValue()));
    }
    return new PyList(items.slice());
  }

  protected readObject(): Value {
    const { object_hook: hook, object_pairs_hook: pairsHook } = this.options;
    const keys: string[] = [];
    const values: Value[] = [];
    for (let isDone = this.closes(Unit.CloseBrace); !isDone; isDone = this.endsAfterItem(Unit.CloseBrace)) {
      checkSize(keys.push(this.readKey()));
      values.push(this.readValue());
    }
    if (pairsHook === None) return hook === None ? toDict(keys, values) : callee(hook).call(toDict(keys, values));
    return callee(pairsHook).call(new PyList(keys.map((key, i) => new PyTuple([key, values[i]]))));
  }

  /** Reads a key and its colon. */
  private readKey(): string {
    if (this.peek() !== Unit.Quote) throw this.error("Expecting property name enclosed in double quotes");
    this.offset++;
    const key = this.readString();
    if (this.skipSpace() !== Unit.Colon) throw this.error("Expecting ':' delimiter");
    this.offset++;
    this.skipSpace();
    const known = this.keys.get(key);
    if (known === undefined && this.keys.size < MAX_SHARED_KEYS) this.keys.set(key, key);
    return known ?? key;
  }
}
