/** The dtypes. There is one object for each, so they compare by identity. */
import { type Int, PyObject } from "../../../runtime/object.ts";
import { nativeType } from "../../../runtime/type.ts";
import { narrow } from "../../../runtime/values.ts";
import {
  type Access,
  HALF,
  type NumbersClass,
  PAIRS,
  PLAIN,
  roundToHalf,
  SIGNED_WIDE,
  UNSIGNED_WIDE,
} from "./storage.ts";

export type Kind = "b" | "u" | "i" | "f" | "c" | "U" | "O";
/** Dtypes of one family have the same kind of `Item`. The 64-bit integers are `wide`. */
export type Family = "bool" | "int" | "wide" | "float" | "complex" | "text" | "object";

const FAMILIES: Record<Kind, Family> = {
  b: "bool",
  u: "int",
  i: "int",
  f: "float",
  c: "complex",
  U: "text",
  O: "object",
};

export class DType extends PyObject {
  readonly family: Family;
  readonly isInteger: boolean;
  readonly lanes: number;
  readonly read: Access["read"];
  readonly write: Access["write"];
  /** The range of an integer dtype. */
  readonly least: Int = 0;
  readonly greatest: Int = 0;

  constructor(
    /** A small number for tables. All lengths of text share one. */
    readonly code: number,
    readonly name: string,
    readonly char: string,
    readonly kind: Kind,
    readonly itemSize: number,
    readonly numbersClass: NumbersClass | undefined,
    access: Access = PLAIN,
  ) {
    super();
    this.isInteger = kind === "i" || kind === "u";
    this.family = this.isInteger && itemSize === 8 ? "wide" : FAMILIES[kind];
    this.lanes = this.family === "wide" || kind === "c" ? 2 : 1;
    this.read = access.read;
    this.write = access.write;
    if (!this.isInteger) return;
    const count = 1n << BigInt(8 * itemSize - (kind === "i" ? 1 : 0));
    this.least = kind === "i" ? narrow(-count) : 0;
    this.greatest = narrow(count - 1n);
  }

  /** `str(dtype)`. */
  get label(): string {
    return this.kind === "U" ? `<U${this.itemSize / 4}` : this.name;
  }

  /** `repr(dtype)`. */
  get description(): string {
    return `dtype('${this.kind === "O" ? "O" : this.label.replace(/U0$/, "U")}')`;
  }

  /** The `repr` of its class in NumPy, or of the class that stands there for one of Python's own numbers. */
  classText(isWeak = false): string {
    const sized = this.kind === "U" ? "Str" : this.name.replace(/^(ui|.)/, (start) => start.toUpperCase());
    const name = isWeak ? `_Py${this.isInteger ? "Long" : sized.replace(/\d+/, "")}` : sized;
    return `<class 'numpy.dtypes.${name}DType'>`;
  }

  /** Text, objects and `float16` are not stored as NumPy stores them. */
  get isRaw(): boolean {
    return this.numbersClass !== undefined && this !== FLOAT16;
  }

  get isInexact(): boolean {
    return this.kind === "f" || this.kind === "c";
  }
}
export const DTypeType = nativeType("dtype", DType, {
  module: "numpy",
  isFinal: true,
  doc: "The type of an array's items.",
});

export const BOOL = new DType(0, "bool", "?", "b", 1, Uint8Array);
export const INT8 = new DType(1, "int8", "b", "i", 1, Int8Array);
export const UINT8 = new DType(2, "uint8", "B", "u", 1, Uint8Array);
const INT16 = new DType(3, "int16", "h", "i", 2, Int16Array);
const UINT16 = new DType(4, "uint16", "H", "u", 2, Uint16Array);
export const INT32 = new DType(5, "int32", "i", "i", 4, Int32Array);
export const UINT32 = new DType(6, "uint32", "I", "u", 4, Uint32Array);
export const INT64 = new DType(7, "int64", "l", "i", 8, Int32Array, SIGNED_WIDE);
export const UINT64 = new DType(8, "uint64", "L", "u", 8, Int32Array, UNSIGNED_WIDE);
export const FLOAT16 = new DType(9, "float16", "e", "f", 2, Float32Array, HALF);
const FLOAT32 = new DType(10, "float32", "f", "f", 4, Float32Array);
export const FLOAT64 = new DType(11, "float64", "d", "f", 8, Float64Array);
export const COMPLEX64 = new DType(12, "complex64", "F", "c", 8, Float32Array, PAIRS);
export const COMPLEX128 = new DType(13, "complex128", "D", "c", 16, Float64Array, PAIRS);
export const OBJECT = new DType(14, "object", "O", "O", 8, undefined);
const TEXT_CODE = 15;
export const CODE_COUNT = 16;

/** In the order in which promotion tries them. */
export const NUMERIC_DTYPES: readonly DType[] = [
  BOOL,
  INT8,
  UINT8,
  INT16,
  UINT16,
  INT32,
  UINT32,
  INT64,
  UINT64,
  FLOAT16,
  FLOAT32,
  FLOAT64,
  COMPLEX64,
  COMPLEX128,
];

const textDTypes = new Map<number, DType>();

/** Text of up to so many characters. A length of 0 stands for one that is yet to be found. */
export function textDType(length: number): DType {
  let dtype = textDTypes.get(length);
  if (dtype === undefined) {
    dtype = new DType(TEXT_CODE, length === 0 ? "str" : `str${32 * length}`, "U", "U", 4 * length, undefined);
    textDTypes.set(length, dtype);
  }
  return dtype;
}

/** The dtype of either part of a complex number. Any other dtype is its own. */
export function partOf(dtype: DType): DType {
  return dtype === COMPLEX128 ? FLOAT64 : dtype === COMPLEX64 ? FLOAT32 : dtype;
}

/** Rounds a double to what an inexact dtype can hold. */
export function rounderOf(dtype: DType): (x: number) => number {
  const part = partOf(dtype);
  return part === FLOAT64 ? (x) => x : part === FLOAT32 ? Math.fround : roundToHalf;
}

/** Makes a function of each dtype on first use. */
export function byDType<Made>(make: (dtype: DType) => Made): (dtype: DType) => Made {
  const made: Made[] = [];
  return (dtype) => {
    if (!(dtype.code in made)) made[dtype.code] = make(dtype);
    return made[dtype.code];
  };
}

/** The bits that a float has after its point, and the exponents of its least and greatest normal numbers. */
const PRECISIONS = {
  half: { bits: 10, leastExponent: -14, greatestExponent: 15 },
  single: { bits: 23, leastExponent: -126, greatestExponent: 127 },
  double: { bits: 52, leastExponent: -1022, greatestExponent: 1023 },
};

export function precisionOf(dtype: DType): typeof PRECISIONS.half {
  if (dtype === FLOAT16) return PRECISIONS.half;
  return partOf(dtype) === FLOAT32 ? PRECISIONS.single : PRECISIONS.double;
}
