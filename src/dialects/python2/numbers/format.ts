/** Numbers as text: `str` keeps twelve digits, and `format` knows fewer options than it later did. */

import { type FormatSpec, parseFormatSpec } from "../../../formatting/spec.ts";
import { roundToPlaces } from "../../../numerics/decimal.ts";
import { str } from "../../../runtime/conversions.ts";
import type { Members } from "../../../runtime/define/methods.ts";
import { overflowError, typeError, valueError } from "../../../runtime/exceptions/errors.ts";
import type { Int, Value } from "../../../runtime/object.ts";
import { intValue, PyFloat, strValue } from "../../../runtime/values.ts";
import { PyComplex } from "../../../types/complex/complex.ts";
import { complexText, formatComplex } from "../../../types/complex/text.ts";
import { formatFloat } from "../../../types/float/format.ts";
import { floatRepr, generalText, withPointZero } from "../../../types/float/text.ts";
import { absoluteInt } from "../../../types/int/arithmetic.ts";
import { formatInt } from "../../../types/int/format.ts";
import { isUnicode } from "../text/unicode.ts";
import { exceedsInt } from "./long.ts";

const STR_DIGITS = 12;
const DECADES = [1e-3, 1e-2, 1e-1, 1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10];

/** 2.7 forgets to drop the zeros after it rounds a tie down in an integer of up to 15 digits: `'%.2g' % 105` is `1.0e+02`. */
export function isTieAfterZero(size: number, count: number): boolean {
  return size < 1e15 && Number.isInteger(size) && /^050*$/.test(`${size}`.slice(count - 1));
}

export function floatStr(x: number): string {
  const size = Math.abs(x);
  if (size >= 1e-4 && size < 1e10) {
    // A double that is nearest to twelve digits has those digits as its shortest form.
    let places = STR_DIGITS + 3;
    while (size >= DECADES[STR_DIGITS + 3 - places]) places--;
    const rounded = roundToPlaces(size, places);
    return floatRepr(x < 0 ? -rounded : rounded);
  }
  return withPointZero(generalText(x, STR_DIGITS, false, 1));
}

export function complexStr(z: PyComplex): string {
  return complexText(z, (x) => generalText(x, STR_DIGITS, false, 0));
}

/** As `oct` writes it, with a bare zero for a prefix. */
export function octalText(value: Int): string {
  return value === 0 ? "0" : `${value < 0 ? "-" : ""}0${absoluteInt(value).toString(8)}`;
}

function inexactSpec(spec: FormatSpec, kind: string): FormatSpec {
  if (spec.alternate && "eEfFgGn%".includes(spec.code))
    throw valueError(`Alternate form (#) not allowed in ${kind} format specifier`);
  return spec.code === "" && spec.precision === undefined ? { ...spec, precision: STR_DIGITS } : spec;
}

function formatInteger(self: Value, spec: FormatSpec): string {
  const value = intValue(self) ?? 0;
  if ("eEfFgG%".includes(spec.code)) inexactSpec(spec, "float");
  if (spec.code !== "c") return formatInt(value, spec, self);
  const isPlain = spec.sign === "" && spec.precision === undefined && !exceedsInt(value);
  if (isPlain && (value < 0 || value > 0xff)) throw overflowError("%c arg not in range(0x100)");
  return formatInt(value, { ...spec, alternate: false }, self);
}

export function formatNumber(self: Value, argument: Value): string {
  const text = isUnicode(argument) ? str(argument) : strValue(argument);
  if (text === undefined) throw typeError("__format__ requires str or unicode");
  if (text === "") return str(self);
  if (self instanceof PyFloat)
    return formatFloat(self.value, inexactSpec(parseFormatSpec(text, self, ""), "float"), self);
  if (self instanceof PyComplex) return formatComplex(self, inexactSpec(parseFormatSpec(text, self, ""), "complex"));
  return formatInteger(self, parseFormatSpec(text, self, "d"));
}

export const formatMember: Members<unknown> = {
  __format__: {
    signature: "format_spec, /",
    doc: "The text that a format specification asks for.",
    instanceCall: formatNumber,
  },
};
