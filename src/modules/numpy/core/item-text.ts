/** `str` and `repr` of a scalar. */
import { hasSignBit } from "../../../numerics/bits.ts";
import { repr, str } from "../../../runtime/conversions.ts";
import { PyComplex } from "../../../types/complex/complex.ts";
import { exponentText, positional, positionalLimit, scientific } from "./digits.ts";
import { BOOL, type DType, partOf } from "./dtype.ts";
import type { Item } from "./storage.ts";

function floatText(x: number, dtype: DType, wholeEnding: string): string {
  if (Number.isNaN(x)) return "nan";
  const [sign, size] = [hasSignBit(x) ? "-" : "", Math.abs(x)];
  if (size === Infinity) return `${sign}inf`;
  const isPlain = size === 0 || (size >= 1e-4 && size < positionalLimit(dtype, 1e16));
  const { whole, fraction, exponent } = (isPlain ? positional : scientific)(size, dtype);
  const digits = fraction === "" ? whole + (isPlain ? wholeEnding : "") : `${whole}.${fraction}`;
  return sign + digits + (isPlain ? "" : exponentText(exponent));
}

function complexText({ real, imaginary }: PyComplex, dtype: DType): string {
  const second = `${floatText(imaginary, partOf(dtype), "")}j`;
  if (Object.is(real, 0)) return second;
  return `(${floatText(real, partOf(dtype), "")}${second.startsWith("-") ? "" : "+"}${second})`;
}

export function itemText(dtype: DType, item: Item): string {
  if (dtype === BOOL) return item ? "True" : "False";
  if (dtype.isInteger) return `${item}`;
  if (dtype.kind === "f") return floatText(Number(item), dtype, ".0");
  return dtype.kind === "c" && item instanceof PyComplex ? complexText(item, dtype) : str(item);
}

export function scalarRepr(dtype: DType, item: Item): string {
  if (dtype.kind === "U") return `np.str_(${repr(str(item).replace(/\0+$/, ""))})`;
  const text = itemText(dtype, item);
  return dtype === BOOL ? `np.${text}_` : `np.${dtype.name}${text.startsWith("(") ? text : `(${text})`}`;
}
