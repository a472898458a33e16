/** 2.7's `%` operator, where a `str` template turns into a `unicode` one at the first argument that is `unicode`. */

import { PercentFields, percentTemplates } from "../../../formatting/percent-fields.ts";
import { type Directive, describeUnsupported } from "../../../formatting/percent-template.ts";
import { repr } from "../../../runtime/conversions.ts";
import { attempt } from "../../../runtime/exceptions/catching.ts";
import { overflowError, typeError, valueError } from "../../../runtime/exceptions/errors.ts";
import { ExceptionType } from "../../../runtime/exceptions/hierarchy.ts";
import type { Value } from "../../../runtime/object.ts";
import { fromCodePoint, strLength } from "../../../runtime/strings.ts";
import { hasType, PyFloat, PyTuple, strValue, TupleType, typeName } from "../../../runtime/values.ts";
import { decimalText } from "../../../text/decimal.ts";
import { findFloat } from "../../../types/float/convert.ts";
import { toInt } from "../../../types/int/convert.ts";
import { ownText } from "../../../types/str/arguments.ts";
import { flatten } from "../../../types/str/building.ts";
import { CODE_POINT_COUNT } from "../../../types/str/unicode-data.ts";
import { sizeArgument } from "../arguments/integers.ts";
import { coerceToText, decodeDefault, describeAsString, describeAsUnicode } from "./coercion.ts";
import { hasIntMethod, integerField } from "./percent-integers.ts";
import { isUnicode, unicodeOf } from "./unicode.ts";

function byteField(value: Value): string {
  const text = strValue(value);
  if (text?.length === 1) return text;
  if (!hasIntMethod(value)) throw typeError("%c requires int or char");
  const code = sizeArgument(value);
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

/** A field is declined when it needs the template to be `unicode`. */
class Formatting extends PercentFields<undefined> {
  constructor(
    template: string,
    operand: Value,
    private readonly isWide: boolean,
    used: number,
  ) {
    // A struct sequence is laid out as a tuple, but is one value.
    super(
      template,
      operand instanceof PyTuple && !hasType(operand, TupleType) ? new PyTuple([operand]) : operand,
      used,
    );
  }

  run(): Value {
    const { directives, tail } = percentTemplates.get(this.template);
    let result = "";
    for (let i = 0; i < directives.length; i++) {
      const directive = directives[i];
      const { used } = this;
      const text = directive.isPlain ? this.plainField(directive) : this.field(directive);
      result += directive.literal;
      if (text === undefined) return this.widen(result, directive, used);
      result += text;
    }
    this.checkAllTaken("string");
    return this.isWide ? unicodeOf(result + tail) : flatten(result + tail);
  }

  private widen(done: string, directive: Directive, used: number): Value {
    const rest = decodeDefault(this.template.slice(directive.start));
    const formatted = new Formatting(rest, this.operand, true, this.operand instanceof PyTuple ? used : 0).run();
    return unicodeOf(decodeDefault(done) + ownText(formatted));
  }

  private plainField(directive: Directive): string | undefined {
    const value = this.take();
    const { conversion } = directive;
    if (typeof value === "number" && (conversion === "d" || conversion === "s")) return decimalText(value);
    if (typeof value === "string" && conversion === "s" && !this.isWide) return value;
    return this.convert(directive, value, -1, 0);
  }

  protected override convertNext(directive: Directive, precision: number, zeroWidth: number): string | undefined {
    return directive.conversion === "%" ? "%" : super.convertNext(directive, precision, zeroWidth);
  }

  protected isText(value: Value): boolean {
    return strValue(value) !== undefined;
  }

  protected keyFor(name: string): Value {
    return this.isWide ? unicodeOf(name) : name;
  }

  protected widthFrom(value: Value): number {
    return sizeArgument(value);
  }

  protected precisionFrom(value: Value): number {
    return sizeArgument(value);
  }

  protected integer(directive: Directive, value: Value, precision: number, zeroWidth: number): string {
    return integerField(directive, value, precision, zeroWidth);
  }

  protected float(value: Value): number {
    if (value instanceof PyFloat) return value.value;
    const number = this.isWide ? findFloat(value) : attempt(() => findFloat(value), ExceptionType);
    if (number !== undefined) return number;
    throw typeError(this.isWide ? "a float is required" : `float argument required, not ${typeName(value)}`);
  }

  protected character(value: Value): string | undefined {
    return this.isWide ? characterField(value) : isUnicode(value) ? undefined : byteField(value);
  }

  protected text(directive: Directive, value: Value): string | undefined {
    if (directive.conversion === "r") return this.isWide ? decodeDefault(repr(value)) : repr(value);
    if (directive.conversion !== "s") throw this.unsupported(directive);
    if (this.isWide) return ownText(describeAsUnicode(value));
    const text = isUnicode(value) ? value : describeAsString(value);
    return isUnicode(text) ? undefined : ownText(text);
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
