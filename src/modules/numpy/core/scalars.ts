/** The layouts and classes of NumPy's scalars. */
import { PyObject, type Value } from "../../../runtime/object.ts";
import { ArrayScalar } from "../../../runtime/shaped.ts";
import { strLength } from "../../../runtime/strings.ts";
import { classFor, type Layout, nativeType, ObjectType, type PyType } from "../../../runtime/type.ts";
import { FloatType, PyFloat, PyStr, StrType } from "../../../runtime/values.ts";
import { ComplexType, PyComplex } from "../../../types/complex/complex.ts";
import { type NDArray, plainValue } from "./array.ts";
import { BOOL, COMPLEX128, type DType, FLOAT64, INT64, type Kind, NUMERIC_DTYPES, textDType } from "./dtype.ts";
import type { Item } from "./storage.ts";

/** A scalar whose class does not extend one of Python's. */
export class NumberScalar extends ArrayScalar {
  constructor(
    readonly dtype: DType,
    readonly item: Item,
  ) {
    super();
  }

  get plainValue(): Value {
    return plainValue(this.dtype, this.item);
  }
}

export class Int64Scalar extends NumberScalar {}

export class Float64Scalar extends PyFloat {
  get dtype(): DType {
    return FLOAT64;
  }
  get item(): Item {
    return this.value;
  }
}

class Complex128Scalar extends PyComplex {
  get dtype(): DType {
    return COMPLEX128;
  }
  get item(): Item {
    return new PyComplex(this.real, this.imaginary);
  }
}

class TextScalar extends PyStr {
  get dtype(): DType {
    return textDType(strLength(this.value));
  }
  get item(): Item {
    return this.value;
  }
}

export type Scalar = NumberScalar | Float64Scalar | Complex128Scalar | TextScalar;

export function isScalar(value: Value): value is Scalar {
  if (value instanceof NumberScalar || value instanceof Float64Scalar) return true;
  return value instanceof Complex128Scalar || value instanceof TextScalar;
}

function abstractType(name: string, base: PyType, doc: string): PyType {
  return nativeType(name, PyObject, { module: "numpy", base, doc: `The base of ${doc}.` });
}

export const GenericType = Object.assign(abstractType("generic", ObjectType, "all of NumPy's scalars"), {
  unwrap: (value: Value): Scalar | undefined => (isScalar(value) ? value : undefined),
});
const number = abstractType("number", GenericType, "the numeric scalars");
const integer = abstractType("integer", number, "the integer scalars");
const inexact = abstractType("inexact", number, "the floating-point and complex scalars");
const flexible = abstractType("flexible", GenericType, "the scalars that have no fixed size");

const KIND_TYPES: Record<Kind, PyType> = {
  b: GenericType,
  i: abstractType("signedinteger", integer, "the signed integer scalars"),
  u: abstractType("unsignedinteger", integer, "the unsigned integer scalars"),
  f: abstractType("floating", inexact, "the floating-point scalars"),
  c: abstractType("complexfloating", inexact, "the complex scalars"),
  U: abstractType("character", flexible, "the text scalars"),
  O: GenericType,
};
export const ABSTRACT_TYPES = [...new Set([number, integer, inexact, flexible, ...Object.values(KIND_TYPES)])];

function scalarType(name: string, kind: Kind, layout: Layout, builtin?: PyType): PyType {
  const parent = KIND_TYPES[kind];
  const doc = `A scalar of the dtype ${name.replace("_", "")}.`;
  const type = nativeType(name, layout, { module: "numpy", base: builtin ?? parent, isFinal: true, doc });
  if (builtin === undefined) return type;
  type.bases = kind === "U" ? [builtin, parent] : [parent, builtin];
  type.mro = [type, ...type.bases.flatMap((base) => base.mro.slice(0, -1)), ObjectType];
  parent.subclasses.push(type);
  return type;
}

function numericType(dtype: DType): PyType {
  const { name, kind } = dtype;
  if (dtype === FLOAT64) return scalarType(name, kind, Float64Scalar, FloatType);
  if (dtype === COMPLEX128) return scalarType(name, kind, Complex128Scalar, ComplexType);
  return scalarType(name, kind, dtype === INT64 ? Int64Scalar : class extends NumberScalar {});
}

/** By the code of the dtype. */
export const SCALAR_TYPES: readonly PyType[] = [
  ...NUMERIC_DTYPES.map(numericType),
  scalarType("object_", "O", PyObject),
  scalarType("str_", "U", TextScalar, StrType),
];

function boxerOf(dtype: DType): (item: Item) => Value {
  const scalarClass = classFor(SCALAR_TYPES[dtype.code], NumberScalar);
  return (item) => new scalarClass(dtype, item);
}

const boxers: ((item: Item) => Value)[] = [];
export const FALSE = boxerOf(BOOL)(0);
export const TRUE = boxerOf(BOOL)(1);

/** An item as the scalar that indexing gives. An object stands for itself. */
export function box(dtype: DType, item: Item): Value {
  if (dtype === FLOAT64 && typeof item === "number") return new Float64Scalar(item);
  if (dtype === INT64) return new Int64Scalar(INT64, item);
  if (dtype === BOOL) return item ? TRUE : FALSE;
  if (dtype.kind === "O") return item;
  if (typeof item === "string") return new TextScalar(item);
  if (dtype === COMPLEX128 && item instanceof PyComplex) return new Complex128Scalar(item.real, item.imaginary);
  boxers[dtype.code] ??= boxerOf(dtype);
  return boxers[dtype.code](item);
}

export function boxAt({ dtype, data }: NDArray, place: number): Value {
  return box(dtype, dtype.read(data, place));
}

/** What most operations return: an array, unless it has no axes. */
export function arrayOrScalar(array: NDArray): Value {
  return array.shape.length === 0 ? boxAt(array, array.offset) : array;
}
