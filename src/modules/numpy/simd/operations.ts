/** The ufuncs that SIMD can do, each as an expression on the vectors `$x` and `$y`. */
import { BOOL, type DType, FLOAT64 } from "../core/dtype.ts";
import { hasInstruction } from "./assembler.ts";

/** `S.` stands for the shape of the lanes, and `?` for the ending of an integer comparison. */
const OF_NUMBERS: Record<string, string> = {
  add: "(S.add $x $y)",
  subtract: "(S.sub $x $y)",
  multiply: "(S.mul $x $y)",
  divide: "(S.div $x $y)",
  square: "(S.mul $x $x)",
  negative: "(S.neg $x)",
  sqrt: "(S.sqrt $x)",
  floor: "(S.floor $x)",
  ceil: "(S.ceil $x)",
  trunc: "(S.trunc $x)",
  rint: "(S.nearest $x)",
  less: "(S.lt? $x $y)",
  less_equal: "(S.le? $x $y)",
  greater: "(S.gt? $x $y)",
  greater_equal: "(S.ge? $x $y)",
  equal: "(S.eq $x $y)",
  not_equal: "(S.ne $x $y)",
  isnan: "(S.ne $x $x)",
  maximum: "(v128.bitselect $x $y (v128.or (S.gt? $x $y) (S.ne $x $x)))",
  minimum: "(v128.bitselect $x $y (v128.or (S.lt? $x $y) (S.ne $x $x)))",
};
const OF_SIGNED: Record<string, string> = { absolute: "(S.abs $x)" };
const OF_BITS: Record<string, string> = {
  bitwise_and: "(v128.and $x $y)",
  bitwise_or: "(v128.or $x $y)",
  bitwise_xor: "(v128.xor $x $y)",
};
const OF_BOOLEANS: Record<string, string> = {
  logical_and: OF_BITS.bitwise_and,
  logical_or: OF_BITS.bitwise_or,
  logical_xor: OF_BITS.bitwise_xor,
  logical_not: "(v128.xor $x $ones)",
  invert: "(v128.xor $x $ones)",
};

/** With only two doubles to a vector, these gain less than the copies cost. */
const AS_FAST_UNSTAGED = ["add", "subtract", "multiply", "square", "negative", "absolute"];

/** Whether the items of a dtype lie in memory as the lanes of a vector do. */
export function fitsLanes(dtype: DType): boolean {
  return dtype.isRaw && dtype.kind !== "c";
}

export function shapeOf({ kind, itemSize }: DType): string {
  return `${kind === "f" ? "f" : "i"}${8 * itemSize}x${16 / itemSize}`;
}

export function vectorCode(name: string, dtype: DType): string | undefined {
  if (!fitsLanes(dtype) || (dtype === FLOAT64 && AS_FAST_UNSTAGED.includes(name))) return undefined;
  const tables = dtype === BOOL ? [OF_BOOLEANS] : dtype.kind === "u" ? [OF_NUMBERS] : [OF_NUMBERS, OF_SIGNED];
  const pattern = [OF_BITS, ...tables].find((table) => Object.hasOwn(table, name))?.[name];
  const ending = dtype.kind === "f" ? "" : dtype.kind === "u" ? "_u" : "_s";
  const code = pattern?.replaceAll("S.", `${shapeOf(dtype)}.`).replaceAll("?", ending);
  return code?.match(/(?<=\()\S+/g)?.every(hasInstruction) ? code : undefined;
}

/** For `where`, whose first input is a mask that has been widened to the lanes of the others. */
export const CHOICE_CODE = "(v128.bitselect $y $z $x)";
