import { str } from "../runtime/conversions.ts";
import { typeError, valueError } from "../runtime/exceptions/errors.ts";
import type { Value } from "../runtime/object.ts";
import { callSpecial } from "../runtime/special.ts";
import { strLength, strSlice } from "../runtime/strings.ts";
import { FloatType, PyFloat, strValue, typeName } from "../runtime/values.ts";
import { decimalText } from "../text/decimal.ts";
import { formatFloat } from "../types/float/format.ts";
import { formatInt } from "../types/int/format.ts";
import { type FormatSpec, pad, parseFormatSpec, unknownFormatCode } from "./spec.ts";

/** `format(value, spec)`. The result is a `str`, or an instance of a subclass if `__format__` gave one. */
export function formatValue(value: Value, spec: string): Value {
  if (typeof value === "string") return spec === "" ? value : formatText(value, spec, value);
  if (typeof value === "number") {
    return spec === "" ? decimalText(value) : formatInt(value, parseFormatSpec(spec, value, "d"), value);
  }
  if (value instanceof PyFloat && value.type === FloatType && spec !== "") {
    return formatFloat(value.value, parseFormatSpec(spec, value, ""), value);
  }
  const result = callSpecial(value, "__format__", spec);
  if (result === undefined) throw typeError(`Type ${typeName(value)} doesn't define __format__`);
  if (strValue(result) === undefined) throw typeError(`__format__ must return a str, not ${typeName(result)}`);
  return result;
}

/** The option, if any, that only numbers may have. */
function numericOption({ sign, dropsNegativeZero, alternate, align }: FormatSpec): string | undefined {
  if (sign !== "") return sign === " " ? "Space" : "Sign";
  if (dropsNegativeZero) return "Negative zero coercion (z)";
  if (alternate) return "Alternate form (#)";
  return align === "=" ? "'=' alignment" : undefined;
}

/** `str.__format__`. `subject` is the text itself, or the subclass instance that holds it. */
export function formatText(text: string, specText: string, subject: Value): string {
  if (specText === "") return str(subject);
  const spec = parseFormatSpec(specText, subject, "s");
  if (spec.code !== "s") throw unknownFormatCode(spec.code, subject);
  const option = numericOption(spec);
  if (option !== undefined) throw valueError(`${option} not allowed in string format specifier`);
  const { precision } = spec;
  return pad(precision !== undefined && precision < strLength(text) ? strSlice(text, 0, precision) : text, spec);
}
