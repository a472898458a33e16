/** Floats to and from hexadecimal text, which is exact. */
import { exponentOf, hasSignBit, scale } from "../../numerics/bits.ts";
import { roundToDouble } from "../../numerics/exact.ts";
import { overflowError, valueError } from "../../runtime/exceptions/errors.ts";
import { floatRepr, matchedFloat } from "./text.ts";

const HEX_FLOAT =
  /^[\t-\r ]*([-+]?)(?:(inf|infinity|nan)|(?:0x)?(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?(?:p([-+]?\d+))?)[\t-\r ]*$/i;

export function floatToHex(x: number): string {
  if (!Number.isFinite(x)) return floatRepr(x);
  const sign = hasSignBit(x) ? "-" : "";
  if (x === 0) return `${sign}0x0.0p+0`;
  const exponent = Math.max(exponentOf(x), -1022);
  const digits = scale(Math.abs(x), 52 - exponent)
    .toString(16)
    .padStart(14, "0");
  return `${sign}0x${digits[0]}.${digits.slice(1)}p${exponent < 0 ? "" : "+"}${exponent}`;
}

export function floatFromHex(text: string): number {
  const match = HEX_FLOAT.exec(text);
  if (match === null) throw valueError("invalid hexadecimal floating-point string");
  const [, sign, word, whole, fraction = "", power = "0"] = match;
  if (word !== undefined) return matchedFloat(sign + word);
  const size = roundToDouble(BigInt(`0x${whole}${fraction}`), Number(power) - 4 * fraction.length);
  if (size === Number.POSITIVE_INFINITY) throw overflowError("hexadecimal value too large to represent as a float");
  return sign === "-" ? -size : size;
}
