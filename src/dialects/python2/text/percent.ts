/** 2.7's `%` operator, where a `str` template turns into a `unicode` one at the first argument that is `unicode`. */
import { percentFloat, percentInteger } from "../../../formatting/percent-numbers.ts";
import {
  type Directive,
  describeUnsupported,
  FROM_ARGUMENT,
  parsePercentTemplate,
  UNCLOSED_KEY,
} from "../../../formatting/percent-template.ts";
import { TemplateCache } from "../../../formatting/template-cache.ts";
import { fitsInWord, repr } from "../../../runtime/conversions.ts";
import { attempt } from "../../../runtime/exceptions/catching.ts";
import { overflowError, typeError, valueError } from "../../../runtime/exceptions/errors.ts";
import { ExceptionType } from "../../../runtime/exceptions/hierarchy.ts";
import type { Int, Value } from "../../../runtime/object.ts";
import { getItem } from "../../../runtime/operators/items.ts";
import { fromCodePoint, strLength, strSlice } from "../../../runtime/strings.ts";
import { hasType, intValue, PyFloat, PyTuple, strValue, typeName, typeOf } from "../../../runtime/values.ts";
import { decimalText } from "../../../text/decimal.ts";
import { findFloat } from "../../../types/float/convert.ts";
import { toInt } from "../../../types/int/convert.ts";
import { ownText } from "../../../types/str/arguments.ts";
import { flatten } from "../../../types/str/building.ts";
import { padEnd, padStart } from "../../../types/str/pad.ts";
import { CODE_POINT_COUNT } from "../../../types/str/unicode-data.ts";
import { LongType } from "../numbers/long.ts";
import { countArgument } from "./arguments.ts";
import { coerceToText, decodeDefault, describeAsString, describeAsUnicode } from "./coercion.ts";
import { isUnicode, unicodeOf } from "./unicode.ts";

const templates = new TemplateCache(parsePercentTemplate);
/** CPython formats an `int` in a buffer that has room for no more digits than this. */
const MOST_INT_DIGITS = 116;

function hasIntMethod(value: Value): boolean {
  return typeOf(value).lookup("__int__") !== undefined;
}

function wholeNumber(value: Value, conversion: string): Int {
  const isNumber = hasIntMethod(value) || typeOf(value).lookup("__float__") !== undefined;
  const integer = intValue(value) ?? (isNumber ? attempt(() => toInt(value), ExceptionType) : undefined);
  if (integer !== undefined) return integer;
  throw typeError(`%${conversion === "i" ? "d" : conversion} format: a number is required, not ${typeName(value)}`);
}

function integerField(directive: Directive, value: Value, precision: number, zeroWidth: number): string {
  const integer = wholeNumber(value, directive.conversion);
  const isShort = precision >= 0 && fitsInWord(integer) && !hasType(value, LongType);
  if (isShort && precision > MOST_INT_DIGITS)
    throw overflowError("formatted integer is too long (precision too large?)");
  if (directive.isAlternate && directive.conversion === "o") {
    // The prefix of an octal number is one more digit, if the first is not a zero already.
    const digits = integer === 0 ? 1 : (integer < 0 ? -integer : integer).toString(8).length + 1;
    return percentInteger({ ...directive, isAlternate: false }, integer, Math.max(precision, digits), zeroWidth);
  }
  const hasNoDigits = isShort && precision === 0 && integer === 0;
  if (!hasNoDigits) return percentInteger(directive, integer, precision, zeroWidth);
  return padEnd(percentInteger(directive, 0, 0, 0).slice(0, -1), zeroWidth, "0");
}

function byteField(value: Value): string {
  const text = strValue(value);
  if (text?.length === 1) return text;
  if (!hasIntMethod(value)) throw typeError("%c requires int or char");
  const code = countArgument(value);
  if (code >= 0 && code <= 0xff) return String.fromCharCode(code);
  throw overflowError(`unsigned byte integer is ${code < 0 ? "less than minimum" : "greater than maximum"}`);
}

function characterField(value: Value): string {
  if (strLength(strValue(value) ?? "") === 1) return coerceToText(value);
  if (!hasIntMethod(value)) throw typeError("%c requires int or char");
  const code = toInt(value);
  if (code >= 0 && code < CODE_POINT_COUNT) return fromCodePoint(Number(code));
  throw overflowError("%c arg not in range(0x110000) (wide Python build)");
}

/** One use of the operator. A field gives undefined when it needs the template to be `unicode`. */
class Formatting {
  private items: readonly Value[];

  constructor(
    private readonly template: string,
    private readonly operand: Value,
    private readonly isWide: boolean,
    private used: number,
  ) {
    this.items = operand instanceof PyTuple ? operand.items : [operand];
  }

  run(): Value {
    const { directives, tail } = templates.get(this.template);
    let result = "";
    for (let i = 0; i < directives.length; i++) {
      const directive = directives[i];
      const { used } = this;
      const text = directive.isPlain ? this.plainField(directive) : this.field(directive);
      result += directive.literal;
      if (text === undefined) return this.widen(result, directive, used);
      result += text;
    }
    if (this.used < this.items.length && !this.hasMapping()) {
      throw typeError("not all arguments converted during string formatting");
    }
    return this.isWide ? unicodeOf(result + tail) : flatten(result + tail);
  }

  private widen(done: string, directive: Directive, used: number): Value {
    const rest = decodeDefault(this.template.slice(directive.start));
    const formatted = new Formatting(rest, this.operand, true, this.operand instanceof PyTuple ? used : 0).run();
    return unicodeOf(decodeDefault(done) + ownText(formatted));
  }

  private hasMapping(): boolean {
    const { operand } = this;
    if (operand instanceof PyTuple || strValue(operand) !== undefined) return false;
    return typeOf(operand).lookup("__getitem__") !== undefined;
  }

  private take(): Value {
    if (this.used >= this.items.length) throw typeError("not enough arguments for format string");
    return this.items[this.used++];
  }

  private takeCount(): number {
    const value = this.take();
    if (intValue(value) === undefined) throw typeError("* wants int");
    return countArgument(value);
  }

  private plainField(directive: Directive): string | undefined {
    const value = this.take();
    const { conversion } = directive;
    if (typeof value === "number" && (conversion === "d" || conversion === "s")) return decimalText(value);
    if (typeof value === "string" && conversion === "s" && !this.isWide) return value;
    return this.convert(directive, value, -1, 0);
  }

  private selectKey(key: string, fault: string | undefined): void {
    if (!this.hasMapping()) throw typeError("format requires a mapping");
    if (fault === UNCLOSED_KEY) throw valueError(fault);
    this.items = [getItem(this.operand, this.isWide ? unicodeOf(key) : key)];
    this.used = 0;
  }

  private field(directive: Directive): string | undefined {
    if (directive.key !== undefined) this.selectKey(directive.key, directive.fault);
    const signedWidth = directive.width === FROM_ARGUMENT ? this.takeCount() : Math.max(directive.width, 0);
    const precision = directive.precision === FROM_ARGUMENT ? Math.max(this.takeCount(), 0) : directive.precision;
    if (directive.fault !== undefined) throw valueError(directive.fault.replace("precision", "prec"));
    const width = Math.abs(signedWidth);
    const isLeftAligned = directive.isLeftAligned || signedWidth < 0;
    const zeroWidth = directive.isZeroPadded && !isLeftAligned ? width : 0;
    const text = directive.conversion === "%" ? "%" : this.convert(directive, this.take(), precision, zeroWidth);
    if (text === undefined) return undefined;
    return isLeftAligned ? padEnd(text, width, " ") : padStart(text, width, " ");
  }

  private convert(directive: Directive, value: Value, precision: number, zeroWidth: number): string | undefined {
    const { conversion } = directive;
    switch (conversion) {
      case "s":
      case "r": {
        const text = conversion === "s" ? this.described(value) : repr(value);
        if (text === undefined) return undefined;
        const own = this.isWide && conversion === "r" ? decodeDefault(text) : text;
        return precision >= 0 && precision < strLength(own) ? strSlice(own, 0, precision) : own;
      }
      case "d":
      case "i":
      case "u":
      case "o":
      case "x":
      case "X":
        return integerField(directive, value, precision, zeroWidth);
      case "e":
      case "f":
      case "g":
      case "E":
      case "F":
      case "G":
        return percentFloat(directive, conversion, this.float(value), precision, zeroWidth);
      case "c":
        return this.isWide ? characterField(value) : isUnicode(value) ? undefined : byteField(value);
    }
    throw this.unsupported(directive);
  }

  private described(value: Value): string | undefined {
    if (this.isWide) return ownText(describeAsUnicode(value));
    const text = isUnicode(value) ? value : describeAsString(value);
    return isUnicode(text) ? undefined : ownText(text);
  }

  private float(value: Value): number {
    if (value instanceof PyFloat) return value.value;
    const number = this.isWide ? findFloat(value) : attempt(() => findFloat(value), ExceptionType);
    if (number !== undefined) return number;
    throw typeError(this.isWide ? "a float is required" : `float argument required, not ${typeName(value)}`);
  }

  private unsupported(directive: Directive): Value {
    const { conversion } = directive;
    const shown = !this.isWide || (conversion >= "\x1f" && conversion <= "~") ? conversion : "?";
    const message = describeUnsupported(this.template, directive, shown);
    // CPython reads a byte as a signed number.
    return valueError(!this.isWide && conversion >= "\x80" ? message.replace("(0x", "(0xffffff") : message);
  }
}

export function percentBytes(template: string, args: Value): Value {
  return new Formatting(template, args, false, 0).run();
}

export function percentUnicode(template: string, args: Value): Value {
  return new Formatting(template, args, true, 0).run();
}
