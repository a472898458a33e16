/** What a program sees of a dtype. */
import { comparisons, methods } from "../../../runtime/define/methods.ts";
import { attempt } from "../../../runtime/exceptions/catching.ts";
import { ExceptionType } from "../../../runtime/exceptions/hierarchy.ts";
import type { Value } from "../../../runtime/object.ts";
import type { Comparison } from "../../../runtime/operators/compare.ts";
import { EMPTY_TUPLE, None, NotImplemented, tupleOf } from "../../../runtime/values.ts";
import { type DType, DTypeType, partOf } from "../core/dtype.ts";
import { toDType } from "../core/dtype-names.ts";
import { fromLibrary } from "../core/errors.ts";
import { canCast } from "../core/promotion.ts";
import { SCALAR_TYPES } from "../core/scalars.ts";
import { absent } from "./library-methods.ts";

/** NumPy's own number for each dtype, by code. */
const NUMBERS = [0, 1, 2, 3, 4, 5, 6, 7, 8, 23, 11, 12, 14, 15, 17, 19];

/** One dtype is less than another if it can be cast to it safely. */
function compareDTypes(operator: Comparison, dtype: DType, value: Value): Value {
  const other = attempt(() => toDType(value), ExceptionType);
  if (other === undefined) return NotImplemented;
  if (canCast(dtype, other, "safe")) return operator.holds(dtype === other ? 0 : -1);
  return operator.holds(canCast(other, dtype, "safe") ? 1 : NaN);
}

function hasByteOrder({ itemSize, kind }: DType): boolean {
  return itemSize !== 1 && kind !== "O";
}

function codeOf(dtype: DType): string {
  const { kind, itemSize } = dtype;
  const size = kind === "U" ? itemSize / 4 : itemSize;
  return `${hasByteOrder(dtype) ? "<" : "|"}${kind}${kind === "O" ? "" : size}`;
}

export const dtypeMethods = methods(DTypeType, () => ({
  ...comparisons(compareDTypes),
  __new__: { signature: "dtype", create: (_cls, value) => toDType(value) },
  __class_getitem__: {
    signature: "item, /",
    classCall: (cls, item) => fromLibrary("_objects", "alias").call(cls, item),
  },
  __repr__: { call: ({ description }) => description },
  __str__: { call: ({ label }) => label },
  __hash__: { call: ({ code, itemSize }) => 16 * itemSize + code },
  __reduce__: { signature: "", call: (dtype) => tupleOf([DTypeType, tupleOf([codeOf(dtype)])]) },
  ...absent<DType>("dtype", "descr flags isalignedstruct isbuiltin metadata newbyteorder subdtype"),
  name: { doc: "The kind and the number of bits.", get: ({ name }) => name },
  kind: { doc: "One of b, i, u, f, c, U and O.", get: ({ kind }) => kind },
  char: { doc: "The one-letter code.", get: ({ char }) => char },
  num: { doc: "The number that identifies it.", get: ({ code }) => NUMBERS[code] },
  str: { doc: "The byte order, kind and size.", get: codeOf },
  type: { doc: "The class of its scalars.", get: ({ code }) => SCALAR_TYPES[code] },
  itemsize: { doc: "The bytes in one item.", get: ({ itemSize }) => itemSize },
  alignment: {
    doc: "What the address of an item is a multiple of.",
    get: (dtype) => (dtype.kind === "U" ? 4 : partOf(dtype).itemSize),
  },
  byteorder: {
    doc: "= for the machine's own, or | where there is none.",
    get: (dtype) => (hasByteOrder(dtype) ? "=" : "|"),
  },
  isnative: { doc: "Whether the byte order is the machine's own.", get: () => true },
  hasobject: { doc: "Whether the items are Python objects.", get: ({ kind }) => kind === "O" },
  base: { doc: "The dtype itself.", get: (dtype) => dtype },
  shape: { doc: "The shape of one item.", get: () => EMPTY_TUPLE },
  ndim: { doc: "How many axes one item has.", get: () => 0 },
  names: { doc: "None, since it has no fields.", get: () => None },
  fields: { doc: "None, since it has no fields.", get: () => None },
}));
