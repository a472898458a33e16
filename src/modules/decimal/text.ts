/** Decimals as text: reading, `str` and `format`. */

import { signText } from "../../formatting/number.ts";
import { pad, parseFormatSpec } from "../../formatting/spec.ts";
import { toSize } from "../../runtime/conversions.ts";
import { valueError } from "../../runtime/exceptions/errors.ts";
import { DeprecationWarningType } from "../../runtime/exceptions/hierarchy.ts";
import { interpreter } from "../../runtime/interpreter.ts";
import { checkSize, MAX_TEXT } from "../../runtime/limits.ts";
import { strLength } from "../../runtime/strings.ts";
import { narrow } from "../../runtime/values.ts";
import { Decimal, digitCount, infinity } from "./number.ts";
import type { Rounding } from "./rounding.ts";
import { rescaled, type Settings } from "./rounding.ts";

const NUMERAL = /^([-+]?)(?:(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([-+]?\d+))?|(inf|infinity)|(s?)nan(\d*))$/i;

export function parseDecimal(text: string): Decimal | undefined {
  const match = NUMERAL.exec(text);
  if (match === null) return undefined;
  const [, sign, whole, fraction = "", exponent = "0", infinite, signalling, payload] = match;
  if (infinite !== undefined) return infinity(sign === "-");
  if (payload !== undefined) return new Decimal(sign === "-", BigInt(payload), 0n, signalling === "" ? "NaN" : "sNaN");
  return new Decimal(sign === "-", BigInt(whole + fraction), BigInt(exponent) - BigInt(fraction.length));
}

const specialText = (x: Decimal): string => (x.coefficient === 0n ? x.kind : `${x.kind}${x.coefficient}`);
const exponentText = (mark: string, exponent: bigint): string => `${mark}${exponent < 0n ? "" : "+"}${exponent}`;
const isPlain = (x: Decimal): boolean => x.exponent <= 0n && x.adjusted >= -6n;

/** The whole part and the fraction, when the number is written with an exponent. */
function splitAt(x: Decimal, exponent: bigint): [whole: string, fraction: string] {
  const digits = `${x.coefficient}`;
  const places = Number(exponent - x.exponent);
  checkSize(Math.abs(places), MAX_TEXT);
  if (places <= 0) return [x.isZero ? "0" : digits + "0".repeat(-places), ""];
  return [digits.slice(0, -places) || "0", digits.slice(-places).padStart(places, "0")];
}

function engineeringExponent(x: Decimal): bigint {
  const excess = ((x.adjusted % 3n) + 3n) % 3n;
  return x.adjusted - excess + (x.isZero && excess > 0n ? 3n : 0n);
}

export function decimalToText(x: Decimal, capitals: bigint, isEngineering = false): string {
  const sign = x.isNegative ? "-" : "";
  if (!x.isFinite) return sign + specialText(x);
  const exponent = isPlain(x) ? 0n : isEngineering ? engineeringExponent(x) : x.adjusted;
  const [whole, fraction] = splitAt(x, exponent);
  return (
    sign + whole + (fraction && `.${fraction}`) + (exponent === 0n ? "" : exponentText(capitals ? "E" : "e", exponent))
  );
}

const SPEC = /^(?:(.)?([<>=^]))?([-+ ]?)(z?)(#?)(0?)([1-9]\d*)?(,?)(?:\.(\d+))?([eEfFgGnN%]?)$/su;

/** What separates the digits. Only the `locale` module could make these other than they are in `C`. */
export interface Punctuation {
  readonly point: string;
  readonly separator: string;
  /** The sizes of the groups from the right, as in `localeconv`: the last repeats, and 127 ends the grouping. */
  readonly grouping: readonly number[];
}

function grouped(digits: string, leastWidth: number, { separator, grouping }: Punctuation): string {
  checkSize(leastWidth, MAX_TEXT);
  if (separator === "" || grouping.length === 0) return digits.padStart(leastWidth, "0");
  let text = "";
  for (let rest = digits, room = leastWidth, index = 0; ; index++) {
    const size = grouping[Math.min(index, grouping.length - 1)];
    const length = Math.min(Math.max(rest.length, room, 1), size === 127 ? Infinity : size);
    text = rest.slice(-length).padStart(length, "0") + text;
    [rest, room] = [rest.slice(0, -length), room - length];
    if (rest === "" && room <= 0) return text;
    text = separator + text;
    room -= strLength(separator);
  }
}

function withDigits(x: Decimal, count: number, rounding: Rounding): Decimal {
  const result = rescaled(x, x.adjusted - BigInt(count - 1), rounding);
  return digitCount(result.coefficient) > count ? rescaled(result, result.exponent + 1n, "DOWN") : result;
}

/** The number as it is shown, and the exponent that is written after it, if any. */
function presented(
  x: Decimal,
  code: string,
  precision: number | undefined,
  rounding: Rounding,
): [Decimal, bigint | undefined] {
  if (code === "f" || code === "%") {
    const scaled = code === "%" ? new Decimal(x.isNegative, x.coefficient, x.exponent + 2n) : x;
    return [precision === undefined ? scaled : rescaled(scaled, BigInt(-precision), rounding), undefined];
  }
  if (code === "e") {
    if (x.isZero) return [x, x.exponent + BigInt(precision ?? 0)];
    const shown = precision === undefined ? x : withDigits(x, precision + 1, rounding);
    return [shown, shown.adjusted];
  }
  const most = precision === undefined ? Infinity : Math.max(precision, 1);
  const shown = digitCount(x.coefficient) > most ? withDigits(x, most, rounding) : x;
  return [shown, isPlain(shown) ? undefined : shown.adjusted];
}

export function formatDecimal(x: Decimal, text: string, settings: Settings, override?: Partial<Punctuation>): string {
  const [matched, fill, align, signOption, z, hash, zero, width = "", comma, places, given] = SPEC.exec(text) ?? [];
  if (matched === undefined || (zero && align) || (comma && /n/i.test(given)))
    throw valueError("invalid format string");
  if (given === "N") interpreter.services.warn(DeprecationWarningType, "Format specifier 'N' is deprecated");
  const code = given || (settings.capitals ? "G" : "g");
  const spec = parseFormatSpec(`${fill ?? ""}${align ?? ""}${width}`, x, "");
  const percent = code === "%" ? code : "";
  if (!x.isFinite) return pad(specialText(x) + percent, spec, signText(x.isNegative, signOption));
  const precision = places === undefined ? undefined : toSize(narrow(BigInt(places)));
  const [shown, exponent] = presented(x, code.toLowerCase(), precision, settings.rounding);
  const [whole, fraction] = splitAt(shown, exponent ?? 0n);
  const marks = { point: ".", separator: comma, grouping: comma ? [3] : [], ...override };
  const sign = signText(shown.isNegative && !(z && shown.isZero), signOption);
  const ending = exponent === undefined ? percent : exponentText(code < "a" ? "E" : "e", exponent);
  const rest = (fraction || hash ? marks.point : "") + fraction + ending;
  return pad(grouped(whole, zero ? spec.width - sign.length - strLength(rest) : 0, marks) + rest, spec, sign);
}
