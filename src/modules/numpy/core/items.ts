/** Turning Python's values, and the items of one dtype, into the items of another. */
import { isTrue, str } from "../../../runtime/conversions.ts";
import { overflowError, valueError } from "../../../runtime/exceptions/errors.ts";
import type { Int, Value } from "../../../runtime/object.ts";
import { strSlice } from "../../../runtime/strings.ts";
import { None, narrow, PyFloat, PyList, PyTuple } from "../../../runtime/values.ts";
import { PyComplex } from "../../../types/complex/complex.ts";
import { makeComplex } from "../../../types/complex/convert.ts";
import { makeFloat } from "../../../types/float/construct.ts";
import { toInt } from "../../../types/int/convert.ts";
import { NDArray, plainValue } from "./array.ts";
import { type DType, FLOAT64, INT64, partOf, rounderOf, UINT32, UINT64 } from "./dtype.ts";
import { warnOfDiscardedPart } from "./errors.ts";
import { faults, INVALID, OVERFLOW, reportFaults } from "./faults.ts";
import { itemText } from "./item-text.ts";
import { box, isScalar } from "./scalars.ts";
import type { Item } from "./storage.ts";

/** Declared as a method, so that a function may name the kind of item that it takes. */
interface Bodies {
  apply(...items: Item[]): Item;
}
export type ItemFunction = Bodies["apply"];

export function fitsIn(dtype: DType, integer: Int): boolean {
  return integer >= dtype.least && integer <= dtype.greatest;
}

function checkedInteger(dtype: DType, integer: Int): Int {
  if (fitsIn(dtype, integer)) return integer;
  const isLong = fitsIn(INT64, integer) || (dtype === UINT32 && fitsIn(UINT64, integer));
  throw overflowError(
    isLong ? `Python integer ${integer} out of bounds for ${dtype.name}` : "Python int too large to convert to C long",
  );
}

function narrowed(dtype: DType, x: number): number {
  if (partOf(dtype) === FLOAT64) return x;
  const rounded = rounderOf(dtype)(x);
  if (Number.isFinite(x) && !Number.isFinite(rounded)) {
    faults.raised = OVERFLOW;
    reportFaults("cast");
  }
  return rounded;
}

function fitText(dtype: DType, text: string): string {
  const length = dtype.itemSize / 4;
  const cut = text.length > length ? strSlice(text, 0, length) : text;
  return cut.endsWith("\0") ? cut.replace(/\0+$/, "") : cut;
}

function fromPlain(dtype: DType, value: Value): Item {
  if (dtype.isInteger) return checkedInteger(dtype, typeof value === "number" ? value : toInt(value));
  if (dtype.kind === "b") return isTrue(value) ? 1 : 0;
  if (dtype.kind === "U") return fitText(dtype, str(value));
  if (dtype.kind === "f") return value === None ? NaN : narrowed(dtype, makeFloat(value).value);
  const z = value === None ? new PyComplex(NaN, NaN) : makeComplex(value, undefined);
  return new PyComplex(narrowed(dtype, z.real), narrowed(dtype, z.imaginary));
}

/** The item that assigning a value stores. */
export function toItem(dtype: DType, value: Value): Item {
  if (dtype === FLOAT64) {
    if (typeof value === "number") return value;
    if (value instanceof PyFloat) return value.value;
  }
  if (value instanceof NDArray && value.shape.length === 0) return castItem(value.dtype, dtype, value.read(0));
  if (dtype.kind === "O") return value;
  if (typeof value !== "object") return fromPlain(dtype, value);
  if (isScalar(value)) {
    // A signed dtype checks the range of NumPy's own numbers too.
    const isChecked = dtype.kind === "i" && value.dtype.kind !== "c";
    return isChecked ? fromPlain(dtype, plainValue(value.dtype, value.item)) : castItem(value.dtype, dtype, value.item);
  }
  const isSequence = value instanceof PyList || value instanceof PyTuple;
  if (value instanceof NDArray || (isSequence && (dtype.kind === "f" || dtype.kind === "U"))) {
    throw valueError("setting an array element with a sequence.");
  }
  return fromPlain(dtype, value);
}

/** What the processor gives for a float that is out of range is its least integer of that width. */
function truncator(to: DType): ItemFunction {
  const isWide = to.family === "wide" || to === UINT32;
  const least = isWide ? -(2 ** 63) : -(2 ** 31);
  const limit = to === UINT64 ? 2 ** 64 : -least;
  return (x: number) => {
    if (x > least - 1 && x < limit) return Math.trunc(x);
    if (x !== least) faults.raised |= INVALID;
    return to === UINT64 && x > 0 ? 0 : least;
  };
}

function realCaster(from: DType, to: DType): ItemFunction {
  if (to.kind === "b") return (x) => x !== 0;
  if (to.kind === "c") return (x) => new PyComplex(Number(x), 0);
  if (to.kind === "f") return from.family === "wide" ? (x) => Number(x) : (x) => x;
  if (from.kind === "f") return truncator(to);
  if (from.family !== "wide" || to.family === "wide") return (x) => x;
  return (x: Int) => (typeof x === "number" ? x : narrow(BigInt.asIntN(32, x)));
}

/** Converts as `astype` does. Storing the result is what wraps or rounds it. */
export function caster(from: DType, to: DType): ItemFunction {
  if (to.kind === "O") return (item) => plainValue(from, item);
  if (from.kind === "O") return (item) => toItem(to, item);
  if (from.kind === "U") return (item) => fromPlain(to, box(from, item));
  if (to.kind === "U") return (item) => fitText(to, itemText(from, item));
  if (from.kind !== "c") return realCaster(from, to);
  if (to.kind === "c") return (z) => z;
  if (to.kind === "b") return (z: PyComplex) => z.real !== 0 || z.imaginary !== 0;
  const castPart = realCaster(partOf(from), to);
  return (z: PyComplex) => castPart(z.real);
}

export function warnIfLossy(from: DType, to: DType): void {
  if (from.kind === "c" && (to.kind === "f" || to.isInteger)) warnOfDiscardedPart();
}

function castItem(from: DType, to: DType, item: Item): Item {
  if (from === to) return item;
  warnIfLossy(from, to);
  faults.raised = 0;
  const result = caster(from, to)(item);
  reportFaults("cast");
  if (to.kind === "b") return result ? 1 : 0;
  return to.kind === "f" && typeof result === "number" ? narrowed(to, result) : result;
}
