import { getAttribute } from "../../runtime/attributes/get.ts";
import { isTrue } from "../../runtime/conversions.ts";
import { stopIteration } from "../../runtime/exceptions/errors.ts";
import { checkSize, enterNested, leaveNested } from "../../runtime/limits.ts";
import type { Value } from "../../runtime/object.ts";
import { callee } from "../../runtime/special.ts";
import { FloatType, IntType, None, PyFloat, PyList, PyTuple } from "../../runtime/values.ts";
import { parseShortDecimal } from "../../types/float/text.ts";
import { copyItems } from "../../types/sequence/arrays.ts";
import { Cursor, Unit } from "./cursor.ts";
import { emptyShape, type Shape } from "./shapes.ts";

/** The attributes of a `JSONDecoder` that steer decoding. */
export interface DecoderOptions {
  readonly strict: boolean;
  readonly object_hook: Value;
  readonly object_pairs_hook: Value;
  readonly parse_float: Value;
  readonly parse_int: Value;
  readonly parse_constant: Value;
}

const WORDS: readonly { text: string; value: Value | undefined }[] = [
  { text: "true", value: true },
  { text: "false", value: false },
  { text: "null", value: None },
  ...["NaN", "Infinity", "-Infinity"].map((text) => ({ text, value: undefined })),
];

function isDigit(unit: number): boolean {
  return unit >= Unit.Zero && unit <= Unit.Nine;
}

export class ValueReader extends Cursor {
  /** The items of all the containers that are open. A growing array has room to spare, so each gets a trimmed copy. */
  private readonly stack: Value[] = [];
  private height = 0;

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
    for (const { text, value } of WORDS) {
      if (this.passes(text)) return value ?? callee(this.options.parse_constant).call(text);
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
    const { parse_float: makeFloat, parse_int: makeInt } = this.options;
    const short = parseShortDecimal(this.text, start, this.offset);
    if (this.offset === wholeEnd && makeInt === IntType && short !== undefined) return short + 0;
    const isFloat = this.offset > wholeEnd && makeFloat === FloatType;
    if (isFloat) return new PyFloat(short ?? Number(this.text.slice(start, this.offset)));
    return callee(this.offset > wholeEnd ? makeFloat : makeInt).call(this.text.slice(start, this.offset));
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

  private keep(value: Value): void {
    this.stack[this.height++] = value;
    checkSize(this.height);
  }

  private takeFrom(start: number): Value[] {
    const items = copyItems(this.stack, start, this.height);
    this.height = start;
    return items;
  }

  protected readArray(): Value {
    const start = this.height;
    for (let isDone = this.closes(Unit.CloseBracket); !isDone; isDone = this.endsAfterItem(Unit.CloseBracket)) {
      this.keep(this.readValue());
    }
    return new PyList(this.takeFrom(start));
  }

  protected readObject(): Value {
    const { object_hook: hook, object_pairs_hook: pairsHook } = this.options;
    const start = this.height;
    let shape = emptyShape();
    for (let isDone = this.closes(Unit.CloseBrace); !isDone; isDone = this.endsAfterItem(Unit.CloseBrace)) {
      shape = this.readKey(shape);
      this.keep(this.readValue());
    }
    const values = this.takeFrom(start);
    if (pairsHook === None) return hook === None ? shape.toDict(values) : callee(hook).call(shape.toDict(values));
    return callee(pairsHook).call(new PyList(shape.keys.map((key, i) => new PyTuple([key, values[i]]))));
  }

  /** Reads a key and its colon. */
  private readKey(before: Shape): Shape {
    if (this.peek() !== Unit.Quote) throw this.error("Expecting property name enclosed in double quotes");
    this.offset++;
    const { expected } = before;
    const shape = expected !== undefined && this.passes(expected.spelling) ? expected : before.with(this.readString());
    if (this.skipSpace() !== Unit.Colon) throw this.error("Expecting ':' delimiter");
    this.offset++;
    this.skipSpace();
    return shape;
  }

  private passes(spelling: string): boolean {
    const { text, offset } = this;
    if (offset + spelling.length > text.length) return false;
    for (let i = 0; i < spelling.length; i++) if (text.charCodeAt(offset + i) !== spelling.charCodeAt(i)) return false;
    this.offset += spelling.length;
    return true;
  }
}

export function decoderOptions(context: Value): DecoderOptions {
  return {
    strict: isTrue(getAttribute(context, "strict")),
    object_hook: getAttribute(context, "object_hook"),
    object_pairs_hook: getAttribute(context, "object_pairs_hook"),
    parse_float: getAttribute(context, "parse_float"),
    parse_int: getAttribute(context, "parse_int"),
    parse_constant: getAttribute(context, "parse_constant"),
  };
}
