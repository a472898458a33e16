/** Complex numbers to and from text. */
import { trimmedNumeral, withoutUnderscores } from "../../formatting/numeral.ts";
import { type FormatSpec, pad, unknownFormatCode } from "../../formatting/spec.ts";
import { repr } from "../../runtime/conversions.ts";
import { valueError } from "../../runtime/exceptions/errors.ts";
import type { Value } from "../../runtime/object.ts";
import { formatFloat } from "../float/format.ts";
import { matchedFloat, shortestText, UNSIGNED_FLOAT } from "../float/text.ts";
import { PyComplex } from "./complex.ts";

const COMPLEX = new RegExp(`^(?:([-+]?${UNSIGNED_FLOAT})(?=[-+]|$))?(?:([-+]?)(${UNSIGNED_FLOAT})?j)?$`, "i");

export function complexRepr(z: PyComplex): string {
  return complexText(z, (x) => shortestText(x, false));
}

export function complexText({ real, imaginary }: PyComplex, partText: (x: number) => string): string {
  const second = `${partText(imaginary)}j`;
  if (Object.is(real, 0)) return second;
  return `(${partText(real)}${second.startsWith("-") ? "" : "+"}${second})`;
}

export function parseComplex(text: string, original: Value): PyComplex {
  const plain = withoutUnderscores(trimmedNumeral(text));
  if (plain === undefined) throw valueError(`could not convert string to complex: ${repr(original)}`);
  const bare = plain.startsWith("(") && plain.endsWith(")") ? plain.slice(1, -1).trim() : plain;
  const match = bare === "" ? null : COMPLEX.exec(bare);
  if (match === null) throw valueError("complex() arg is a malformed string");
  const [, real = "0", sign, size = "1"] = match;
  return new PyComplex(matchedFloat(real), sign === undefined ? 0 : matchedFloat(sign + size));
}

export function formatComplex(z: PyComplex, spec: FormatSpec): string {
  if (!"eEfFgGn".includes(spec.code)) throw unknownFormatCode(spec.code, z);
  if (spec.fill === "0") throw valueError("Zero padding is not allowed in complex format specifier");
  if (spec.align === "=") throw valueError("'=' alignment flag is not allowed in complex format specifier");
  const part = (x: number, sign: string): string => formatFloat(x, { ...spec, sign, width: 0 }, z, false);
  if (spec.code === "" && Object.is(z.real, 0)) return pad(`${part(z.imaginary, spec.sign)}j`, spec);
  const text = `${part(z.real, spec.sign)}${part(z.imaginary, "+")}j`;
  return pad(spec.code === "" ? `(${text})` : text, spec);
}
