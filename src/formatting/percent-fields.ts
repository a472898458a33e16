/** What the `%` operator does in every dialect: it hands out the right operand's values, and lays out each field. */
import { typeError, valueError } from "../runtime/exceptions/errors.ts";
import type { Value } from "../runtime/object.ts";
import { getItem } from "../runtime/operators/items.ts";
import { strLength, strSlice } from "../runtime/strings.ts";
import { intValue, PyTuple, typeOf } from "../runtime/values.ts";
import { TemplateCache } from "../text/template-cache.ts";
import { padEnd, padStart } from "../types/str/pad.ts";
import { percentFloat } from "./percent-numbers.ts";
import { type Directive, FROM_ARGUMENT, parsePercentTemplate, UNCLOSED_KEY } from "./percent-template.ts";

export const percentTemplates = new TemplateCache(parsePercentTemplate);

/** One use of the operator. `Declined` is what a conversion gives in place of text, if the dialect lets it. */
export abstract class PercentFields<Declined extends undefined = never> {
  private items: readonly Value[];

  constructor(
    protected readonly template: string,
    protected readonly operand: Value,
    protected used: number,
  ) {
    this.items = operand instanceof PyTuple ? operand.items : [operand];
  }

  /** Whether a value is text, and so no mapping although it can be subscripted. */
  protected abstract isText(value: Value): boolean;
  protected abstract keyFor(name: string): Value;
  protected abstract widthFrom(value: Value): number;
  protected abstract precisionFrom(value: Value): number;
  protected abstract integer(directive: Directive, value: Value, precision: number, zeroWidth: number): string;
  protected abstract float(value: Value): number;
  protected abstract character(value: Value): string | Declined;
  /** For `%s`, `%r` and their like. It raises for a conversion that does not exist. */
  protected abstract text(directive: Directive, value: Value): string | Declined;

  protected take(): Value {
    if (this.used >= this.items.length) throw typeError("not enough arguments for format string");
    return this.items[this.used++];
  }

  /** `noun` is as in "during string formatting". */
  protected checkAllTaken(noun: string): void {
    if (this.used < this.items.length && !this.hasMapping()) {
      throw typeError(`not all arguments converted during ${noun} formatting`);
    }
  }

  protected field(directive: Directive): string | Declined {
    if (directive.key !== undefined) this.selectKey(directive.key, directive.fault);
    const { width: givenWidth, precision: givenPrecision } = directive;
    const signedWidth = givenWidth === FROM_ARGUMENT ? this.widthFrom(this.takeInteger()) : Math.max(givenWidth, 0);
    const precision =
      givenPrecision === FROM_ARGUMENT ? Math.max(this.precisionFrom(this.takeInteger()), 0) : givenPrecision;
    if (directive.fault !== undefined) throw valueError(directive.fault);
    const width = Math.abs(signedWidth);
    const isLeftAligned = directive.isLeftAligned || signedWidth < 0;
    const text = this.convertNext(directive, precision, directive.isZeroPadded && !isLeftAligned ? width : 0);
    if (text === undefined) return text;
    return isLeftAligned ? padEnd(text, width, " ") : padStart(text, width, " ");
  }

  protected convertNext(directive: Directive, precision: number, zeroWidth: number): string | Declined {
    return this.convert(directive, this.take(), precision, zeroWidth);
  }

  protected convert(directive: Directive, value: Value, precision: number, zeroWidth: number): string | Declined {
    const { conversion } = directive;
    switch (conversion) {
      case "d":
      case "i":
      case "u":
      case "o":
      case "x":
      case "X":
        return this.integer(directive, value, precision, zeroWidth);
      case "e":
      case "f":
      case "g":
      case "E":
      case "F":
      case "G":
        return percentFloat(directive, conversion, this.float(value), precision, zeroWidth);
      case "c":
        return this.character(value);
    }
    const text = this.text(directive, value);
    return text !== undefined && precision >= 0 && precision < strLength(text) ? strSlice(text, 0, precision) : text;
  }

  private hasMapping(): boolean {
    const { operand } = this;
    if (operand instanceof PyTuple || this.isText(operand)) return false;
    return typeOf(operand).lookup("__getitem__") !== undefined;
  }

  private takeInteger(): Value {
    const value = this.take();
    if (intValue(value) === undefined) throw typeError("* wants int");
    return value;
  }

  /** From here on, the value of a key is the only argument. */
  private selectKey(key: string, fault: string | undefined): void {
    if (!this.hasMapping()) throw typeError("format requires a mapping");
    if (fault === UNCLOSED_KEY) throw valueError(fault);
    this.items = [getItem(this.operand, this.keyFor(key))];
    this.used = 0;
  }
}
