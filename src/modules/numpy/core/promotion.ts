/** Which dtype holds the values of two others, and which casts each rule allows. */
import { str } from "../../../runtime/conversions.ts";
import { typeError, valueError } from "../../../runtime/exceptions/errors.ts";
import type { Value } from "../../../runtime/object.ts";
import { COMPLEX64, COMPLEX128, type DType, FLOAT64, NUMERIC_DTYPES, OBJECT, partOf, textDType } from "./dtype.ts";
import { numpyError } from "./errors.ts";

const KIND_ORDER = "buifcUO";
/** The characters that NumPy sets aside for a number of each dtype, by code. */
const TEXT_LENGTHS = [5, 4, 3, 6, 5, 11, 10, 21, 20, 32, 32, 32, 64, 64];

export function textLengthOf(dtype: DType): number {
  return dtype.kind === "U" ? dtype.itemSize / 4 : TEXT_LENGTHS[dtype.code];
}

function isSafe(from: DType, to: DType): boolean {
  if (from === to || to === OBJECT) return true;
  if (KIND_ORDER.indexOf(from.kind) > KIND_ORDER.indexOf(to.kind)) return false;
  if (to.kind === "U") return to.itemSize === 0 || textLengthOf(from) <= textLengthOf(to);
  if (from.kind === "b" || partOf(to) === FLOAT64) return true;
  const [size, room] = [partOf(from).itemSize, partOf(to).itemSize];
  return from.kind === to.kind || from.isInexact ? size <= room : size < room;
}

export function promote(a: DType, b: DType): DType {
  if (a === b) return a;
  if (a === OBJECT || b === OBJECT) return OBJECT;
  if (a.kind === "U" || b.kind === "U") return textDType(Math.max(textLengthOf(a), textLengthOf(b)));
  return NUMERIC_DTYPES.find((dtype) => isSafe(a, dtype) && isSafe(b, dtype)) ?? OBJECT;
}

function category(dtype: DType): number {
  return KIND_ORDER.indexOf(dtype.kind === "u" ? "i" : dtype.kind);
}

/** Python's own numbers are weak: they take the dtype of the other operand unless they are of a higher kind. */
export function promoteWeak(strong: DType, weak: DType): DType {
  if (category(weak) <= category(strong)) return strong;
  if (weak === COMPLEX128 && strong.kind === "f" && strong !== FLOAT64) return COMPLEX64;
  return promote(strong, weak);
}

export interface Typed {
  readonly dtype: DType;
  readonly isWeak?: boolean;
}

function noCommonType(operands: readonly Typed[]): Value {
  const classes = operands.map(({ dtype, isWeak }) => dtype.classText(isWeak));
  const [first, second] = new Set(classes);
  const consequence = "For example they cannot be stored in a single array unless the dtype is `object`.";
  return numpyError(
    "DTypePromotionError",
    `The DType ${first} could not be promoted by ${second}. This means that no common DType exists ` +
      `for the given inputs. ${consequence} The full list of DTypes is: (${classes.join(", ")})`,
  );
}

/** The common dtype of at least one operand. */
export function resultType(operands: readonly Typed[]): DType {
  let strong: DType | undefined;
  let weak: DType | undefined;
  // The highest kinds go first, so that two integers do not widen each other before they meet a float.
  for (const { dtype, isWeak } of operands.toSorted((a, b) => category(b.dtype) - category(a.dtype))) {
    if (isWeak) weak = promote(weak ?? dtype, dtype);
    else strong = promote(strong ?? dtype, dtype);
  }
  if (strong?.kind === "U" && weak !== undefined) throw noCommonType(operands);
  return strong !== undefined && weak !== undefined ? promoteWeak(strong, weak) : (strong ?? weak ?? FLOAT64);
}

const CASTINGS = ["no", "equiv", "safe", "same_kind", "unsafe"] as const;
export type Casting = (typeof CASTINGS)[number];

export function castingOf(value: Value): Casting {
  const text = str(value);
  const casting = CASTINGS.find((name) => name === text);
  if (casting !== undefined) return casting;
  throw valueError(`casting must be one of 'no', 'equiv', 'safe', 'same_kind', 'unsafe' (got '${text}')`);
}

export function canCast(from: DType, to: DType, casting: Casting): boolean {
  if (from === to || casting === "unsafe") return true;
  if (casting === "same_kind") return KIND_ORDER.indexOf(from.kind) <= KIND_ORDER.indexOf(to.kind);
  return casting === "safe" && isSafe(from, to);
}

export function checkCast(from: DType, to: DType, casting: Casting, subject = "array data"): void {
  if (canCast(from, to, casting)) return;
  throw typeError(
    `Cannot cast ${subject} from ${from.description} to ${to.description} according to the rule '${casting}'`,
  );
}
