/** Choosing one format for all the items that are shown of an array, so that they line up. */
import { hasSignBit } from "../../../numerics/bits.ts";
import { repr } from "../../../runtime/conversions.ts";
import type { Value } from "../../../runtime/object.ts";
import { ListType, typeOf } from "../../../runtime/values.ts";
import type { PyComplex } from "../../../types/complex/complex.ts";
import { exponentText, positional, positionalLimit, scientific } from "../core/digits.ts";
import { type DType, partOf, rounderOf } from "../core/dtype.ts";
import type { Item } from "../core/storage.ts";

export interface PrintOptions {
  readonly edgeItems: number;
  readonly threshold: number;
  readonly lineWidth: number;
  /** Infinite when the option is None. */
  readonly precision: number;
  readonly floatMode: string;
  readonly suppressesSmall: boolean;
  readonly nanText: string;
  readonly infinityText: string;
  /** What stands before a number that is not negative: `-` for nothing, `+` or a space. */
  readonly sign: string;
  /** A dict of the program's own functions, or None. */
  readonly formatters: Value;
}

interface Bodies {
  format(item: Item): string;
  choose(items: readonly Item[], dtype: DType, options: PrintOptions): Format;
}
export type Format = Bodies["format"];

function longest(texts: readonly string[]): number {
  return texts.reduce((length, text) => Math.max(length, text.length), 0);
}

function needsExponents(sizes: readonly number[], dtype: DType, { suppressesSmall }: PrintOptions): boolean {
  const nonzero = sizes.filter((size) => size !== 0);
  const least = nonzero.reduce((a, b) => Math.min(a, b), Infinity);
  const greatest = nonzero.reduce((a, b) => Math.max(a, b), 0);
  const round = rounderOf(dtype);
  return (
    greatest >= positionalLimit(dtype, 1e8) ||
    (!suppressesSmall && (least < round(1e-4) || round(greatest / least) > 1000))
  );
}

function floatFormat(items: readonly number[], dtype: DType, options: PrintOptions): Format {
  const { floatMode, sign, nanText, infinityText } = options;
  const signOf = (x: number): string => (hasSignBit(x) && !Number.isNaN(x) ? "-" : sign === "+" ? "+" : "");
  const finite = items.filter(Number.isFinite);
  const hasExponents = needsExponents(finite.map(Math.abs), dtype, options);
  const notation = hasExponents ? scientific : positional;
  const most = floatMode === "unique" ? Infinity : options.precision;
  const numerals = finite.map((x) => notation(Math.abs(x), dtype, most, floatMode === "fixed" ? most : 0));
  const places = longest(numerals.map(({ fraction }) => fraction));
  const least = hasExponents || floatMode === "fixed" || floatMode === "maxprec_equal" ? places : 0;
  const exponentWidth = Math.max(2, longest(numerals.map(({ exponent }) => `${Math.abs(exponent)}`)));
  const after = 1 + places + (hasExponents ? exponentWidth + 2 : 0);
  const margin = sign === " " && !finite.some(hasSignBit) ? 1 : 0;
  let width = longest(numerals.map(({ whole }, i) => signOf(finite[i]) + whole)) + margin + after;
  if (finite.length < items.length) {
    const isSigned = sign !== "-" || items.includes(-Infinity);
    width = Math.max(width, nanText.length, infinityText.length + (isSigned ? 1 : 0));
  }
  return (x: number) => {
    if (!Number.isFinite(x)) return (signOf(x) + (Number.isNaN(x) ? nanText : infinityText)).padStart(width);
    const { whole, fraction, exponent } = notation(Math.abs(x), dtype, most, least);
    const ending = `.${fraction}${hasExponents ? exponentText(exponent, exponentWidth) : ""}`;
    return (signOf(x) + whole + ending.padEnd(after)).padStart(width);
  };
}

function complexFormat(items: readonly PyComplex[], dtype: DType, options: PrintOptions): Format {
  const real = floatFormat(
    items.map((z) => z.real),
    partOf(dtype),
    options,
  );
  const imaginary = floatFormat(
    items.map((z) => z.imaginary),
    partOf(dtype),
    { ...options, sign: "+" },
  );
  return (z: PyComplex) => real(z.real) + imaginary(z.imaginary).replace(/ *$/, "j$&");
}

function integerFormat(items: readonly Item[], _dtype: DType, { sign }: PrintOptions): Format {
  const plus = sign === "+" || (sign === " " && items.every((item) => Number(item) >= 0)) ? sign : "";
  const text = (item: Item): string => (Number(item) < 0 ? `${item}` : `${plus}${item}`);
  const width = longest(items.map(text));
  return (item) => text(item).padStart(width);
}

/** Python's `repr`, with a list marked so that it is not taken for an axis. */
function objectFormat(item: Item): string {
  return typeOf(item) === ListType ? `list(${repr(item)})` : repr(item);
}

const CHOOSERS: Record<string, Bodies["choose"]> = {
  i: integerFormat,
  u: integerFormat,
  f: floatFormat,
  c: complexFormat,
};

export function chooseFormat(items: readonly Item[], dtype: DType, hasAxes: boolean, options: PrintOptions): Format {
  if (dtype.kind === "b") return (item) => (item ? "True".padStart(hasAxes ? 5 : 0) : "False");
  return CHOOSERS[dtype.kind]?.(items, dtype, options) ?? objectFormat;
}
