import { bytesToNumeral } from "../../formatting/numeral.ts";
import { repr } from "../../runtime/conversions.ts";
import { typeError, valueError } from "../../runtime/exceptions/errors.ts";
import type { Value } from "../../runtime/object.ts";
import { FloatType, PyFloat, strValue, typeName } from "../../runtime/values.ts";
import { findBytes } from "../bytes/buffer.ts";
import { askForFloat } from "./convert.ts";
import { tryParseFloat } from "./text.ts";

/** `float(value)`. */
export function makeFloat(value: Value): PyFloat {
  if (typeof value === "number") return new PyFloat(value);
  if (typeof value === "string") return new PyFloat(textToFloat(value, value));
  if (value instanceof PyFloat && value.type === FloatType) return value;
  return new PyFloat(askForFloat(value) ?? textToFloat(spelling(value), value));
}

function spelling(value: Value): string {
  const text = strValue(value);
  if (text !== undefined) return text;
  const data = findBytes(value);
  if (data !== undefined) return bytesToNumeral(data);
  throw typeError(`float() argument must be a string or a real number, not '${typeName(value)}'`);
}

function textToFloat(text: string, original: Value): number {
  const x = tryParseFloat(text);
  if (x === undefined) throw valueError(`could not convert string to float: ${repr(original)}`);
  return x;
}
