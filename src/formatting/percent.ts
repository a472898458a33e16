/** The `%` operator of text and bytes. */

import { latin1Bytes } from "../codecs/single-byte.ts";
import { overflowError, valueError } from "../runtime/exceptions/errors.ts";
import type { Value } from "../runtime/object.ts";
import { intValue } from "../runtime/values.ts";
import { toCSize } from "../runtime/words.ts";
import { decimalText } from "../text/decimal.ts";
import { flatten, textOfUnits } from "../types/str/building.ts";
import { PercentFields, percentTemplates } from "./percent-fields.ts";
import { BYTES_FLAVOUR, type Flavour, TEXT_FLAVOUR } from "./percent-flavours.ts";
import { integerArgument, percentInteger } from "./percent-numbers.ts";
import { type Directive, describeUnsupported, MAX_PRECISION } from "./percent-template.ts";

class Formatting extends PercentFields {
  constructor(
    template: string,
    operand: Value,
    private readonly flavour: Flavour,
  ) {
    super(template, operand, 0);
  }

  run(): string {
    const { directives, tail } = percentTemplates.get(this.template);
    let result = "";
    for (let i = 0; i < directives.length; i++) {
      const directive = directives[i];
      result += directive.literal;
      result += directive.isPlain ? this.plainField(directive) : this.field(directive);
    }
    this.checkAllTaken(this.flavour.noun);
    return flatten(result + tail);
  }

  private plainField(directive: Directive): string {
    const value = this.take();
    const { conversion } = directive;
    if (typeof value === "number" && conversion === "d") return decimalText(value);
    if (typeof value === "string" && conversion === "s" && this.flavour === TEXT_FLAVOUR) return value;
    return this.convert(directive, value, -1, 0);
  }

  protected isText(value: Value): boolean {
    return this.flavour.isText(value);
  }

  protected keyFor(name: string): Value {
    return this.flavour.key(name);
  }

  protected widthFrom(value: Value): number {
    return toCSize(value);
  }

  protected precisionFrom(value: Value): number {
    const precision = intValue(value) ?? 0;
    if (precision <= MAX_PRECISION && precision >= -MAX_PRECISION - 1) return Number(precision);
    throw overflowError("Python int too large to convert to C int");
  }

  protected integer(directive: Directive, value: Value, precision: number, zeroWidth: number): string {
    const named = directive.conversion === "i" && this.flavour === BYTES_FLAVOUR ? "d" : directive.conversion;
    return percentInteger(directive, integerArgument(value, named), precision, zeroWidth);
  }

  protected float(value: Value): number {
    return this.flavour.float(value);
  }

  protected character(value: Value): string {
    return this.flavour.character(value);
  }

  protected text(directive: Directive, value: Value): string {
    const text = this.flavour.text(directive.conversion, value);
    if (text !== undefined) return text;
    throw valueError(describeUnsupported(this.template, directive, this.flavour.shown(directive.conversion)));
  }
}

export function percentFormat(template: string, args: Value): string {
  return new Formatting(template, args, TEXT_FLAVOUR).run();
}

/** `template % args` for an exact `str`, which compiled code calls without looking for `__mod__`. */
export const percentOperator: { apply(template: string, args: Value): Value } = { apply: percentFormat };

export function percentFormatBytes(template: Uint8Array, args: Value): Uint8Array {
  return latin1Bytes(new Formatting(textOfUnits(template), args, BYTES_FLAVOUR).run());
}
