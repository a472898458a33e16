/** The `%` operator of text and bytes. */

import { latin1Bytes } from "../codecs/single-byte.ts";
import { overflowError, typeError, valueError } from "../runtime/exceptions/errors.ts";
import type { Value } from "../runtime/object.ts";
import { getItem } from "../runtime/operators/items.ts";
import { strLength, strSlice } from "../runtime/strings.ts";
import { intValue, PyTuple, typeOf } from "../runtime/values.ts";
import { toCSize } from "../runtime/words.ts";
import { decimalText } from "../text/decimal.ts";
import { flatten, textOfUnits } from "../types/str/building.ts";
import { padEnd, padStart } from "../types/str/pad.ts";
import { BYTES_FLAVOUR, type Flavour, TEXT_FLAVOUR } from "./percent-flavours.ts";
import { integerArgument, percentFloat, percentInteger } from "./percent-numbers.ts";
import {
  type Directive,
  describeUnsupported,
  FROM_ARGUMENT,
  MAX_PRECISION,
  parsePercentTemplate,
  UNCLOSED_KEY,
} from "./percent-template.ts";
import { TemplateCache } from "./template-cache.ts";

const templates = new TemplateCache(parsePercentTemplate);

/** One use of the operator: hands out the right operand's values as the directives ask for them. */
class Formatting {
  private items: readonly Value[];
  private used = 0;

  constructor(
    private readonly template: string,
    private readonly operand: Value,
    private readonly flavour: Flavour,
  ) {
    this.items = operand instanceof PyTuple ? operand.items : [operand];
  }

  run(): string {
    const { directives, tail } = templates.get(this.template);
    let result = "";
    for (let i = 0; i < directives.length; i++) {
      const directive = directives[i];
      result += directive.literal;
      result += directive.isPlain ? this.plainField(directive) : this.field(directive);
    }
    if (this.used < this.items.length && !this.hasMapping()) {
      throw typeError(`not all arguments converted during ${this.flavour.noun} formatting`);
    }
    return flatten(result + tail);
  }

  private hasMapping(): boolean {
    const { operand } = this;
    if (operand instanceof PyTuple || this.flavour.isText(operand)) return false;
    return typeOf(operand).lookup("__getitem__") !== undefined;
  }

  private take(): Value {
    if (this.used >= this.items.length) throw typeError("not enough arguments for format string");
    return this.items[this.used++];
  }

  private takeWidth(): number {
    const value = this.take();
    if (intValue(value) === undefined) throw typeError("* wants int");
    return toCSize(value);
  }

  private takePrecision(): number {
    const precision = intValue(this.take());
    if (precision === undefined) throw typeError("* wants int");
    if (precision > MAX_PRECISION || precision < -MAX_PRECISION - 1) {
      throw overflowError("Python int too large to convert to C int");
    }
    return Math.max(Number(precision), 0);
  }

  /** From here on, the value of a key is the only argument. */
  private selectKey(key: string, fault: string | undefined): void {
    if (!this.hasMapping()) throw typeError("format requires a mapping");
    if (fault === UNCLOSED_KEY) throw valueError(fault);
    this.items = [getItem(this.operand, this.flavour.key(key))];
    this.used = 0;
  }

  private plainField(directive: Directive): string {
    const value = this.take();
    const { conversion } = directive;
    if (typeof value === "number" && conversion === "d") return decimalText(value);
    if (typeof value === "string" && conversion === "s" && this.flavour === TEXT_FLAVOUR) return value;
    return this.convert(directive, value, -1, 0);
  }

  private field(directive: Directive): string {
    if (directive.key !== undefined) this.selectKey(directive.key, directive.fault);
    const signedWidth = directive.width === FROM_ARGUMENT ? this.takeWidth() : Math.max(directive.width, 0);
    const precision = directive.precision === FROM_ARGUMENT ? this.takePrecision() : directive.precision;
    if (directive.fault !== undefined) throw valueError(directive.fault);
    const width = Math.abs(signedWidth);
    const isLeftAligned = directive.isLeftAligned || signedWidth < 0;
    const text = this.convert(directive, this.take(), precision, directive.isZeroPadded && !isLeftAligned ? width : 0);
    return isLeftAligned ? padEnd(text, width, " ") : padStart(text, width, " ");
  }

  private convert(directive: Directive, value: Value, precision: number, zeroWidth: number): string {
    const { flavour } = this;
    const { conversion } = directive;
    switch (conversion) {
      case "d":
      case "i":
      case "u":
      case "o":
      case "x":
      case "X": {
        const named = conversion === "i" && flavour === BYTES_FLAVOUR ? "d" : conversion;
        return percentInteger(directive, integerArgument(value, named), precision, zeroWidth);
      }
      case "e":
      case "f":
      case "g":
      case "E":
      case "F":
      case "G":
        return percentFloat(directive, conversion, flavour.float(value), precision, zeroWidth);
      case "c":
        return flavour.character(value);
    }
    const text = flavour.text(conversion, value);
    if (text === undefined) throw valueError(describeUnsupported(this.template, directive, flavour.shown(conversion)));
    return precision >= 0 && precision < strLength(text) ? strSlice(text, 0, precision) : text;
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
