/** Making an array of any value: finding the shape and dtype of nested sequences, and filling it. */

import { callMethod } from "../../runtime/attributes/get.ts";
import { lengthOf, str } from "../../runtime/conversions.ts";
import { PyDict } from "../../runtime/dict.ts";
import { valueError } from "../../runtime/exceptions/errors.ts";
import { pollInterrupt } from "../../runtime/interrupts.ts";
import { collect } from "../../runtime/iteration.ts";
import { checkSize } from "../../runtime/limits.ts";
import type { Int, Value } from "../../runtime/object.ts";
import { callSpecial } from "../../runtime/special.ts";
import { strLength } from "../../runtime/strings.ts";
import { PyType } from "../../runtime/type.ts";
import { intValue, PyBytes, PyFloat, PyList, PyStr, PyTuple } from "../../runtime/values.ts";
import { ByteStore } from "../../types/bytes/byte-store.ts";
import { PyComplex } from "../../types/complex/complex.ts";
import { PyMemoryView } from "../../types/memoryview/memoryview.ts";
import { arrayOfItem, MAX_DIMENSIONS, NDArray, newArray } from "./core/array.ts";
import { BOOL, COMPLEX128, type DType, FLOAT64, INT64, OBJECT, textDType, UINT64 } from "./core/dtype.ts";
import { toDType } from "./core/dtype-names.ts";
import { tupleText, unsupported } from "./core/errors.ts";
import { fitsIn, toItem } from "./core/items.ts";
import { promote } from "./core/promotion.ts";
import { isScalar } from "./core/scalars.ts";
import { castTo, copyInto, sizedFor } from "./loops/copy.ts";

function integerDType(integer: Int): DType {
  return fitsIn(INT64, integer) ? INT64 : fitsIn(UINT64, integer) ? UINT64 : OBJECT;
}

/** The dtype that a value which is no sequence asks for. */
function dtypeOfLeaf(value: Value): DType {
  if (typeof value === "number") return INT64;
  if (typeof value === "boolean") return BOOL;
  if (typeof value === "string") return textDType(strLength(value) || 1);
  if (value instanceof PyFloat) return FLOAT64;
  if (value instanceof PyStr) {
    // A `unicode` of 2.7 comes back as a `str`, which is the same text only if it is ASCII.
    if (value.type.name === "unicode" && /[^\0-\x7f]/.test(value.value))
      throw unsupported("arrays of unicode beyond ASCII in 2.7");
    return dtypeOfLeaf(value.value);
  }
  if (isScalar(value)) return value.dtype;
  if (value instanceof PyComplex) return COMPLEX128;
  if (value instanceof PyBytes) throw unsupported("arrays of bytes");
  const integer = intValue(value);
  return integer === undefined ? OBJECT : integerDType(integer);
}

function ownArray(value: Value): NDArray | undefined {
  const array = callSpecial(value, "__array__");
  if (array === undefined || array instanceof NDArray) return array;
  throw valueError("object __array__ method not producing an array");
}

/** The items of an `array.array`, a `bytearray` or a `memoryview`, in the dtype that they have there. */
function copyOfBuffer(value: ByteStore | PyMemoryView): NDArray {
  const format = value instanceof PyMemoryView ? value.geometry.format : value.format;
  return buildArray(
    value instanceof PyMemoryView ? callMethod(value, "tolist") : new PyList(collect(value)),
    toDType(format),
  );
}

/** These have items of their own, but NumPy takes each as one. */
const OPAQUE = [PyStr, PyBytes, PyDict, PyType];

/** What a value holds, if NumPy looks inside it. */
function contentsOf(value: Value): readonly Value[] | NDArray | undefined {
  if (typeof value !== "object" || value instanceof PyFloat) return undefined;
  if (value instanceof PyList || value instanceof PyTuple) return value.items;
  if (value instanceof NDArray) return value;
  if (isScalar(value) || OPAQUE.some((layout) => value instanceof layout)) return undefined;
  const { type } = value;
  if (type.lookup("__array__") !== undefined) return ownArray(value);
  if (value instanceof ByteStore || value instanceof PyMemoryView) return copyOfBuffer(value);
  const isSequence = type.offers(value, "__getitem__") && type.offers(value, "__len__");
  if (!isSequence || (type.collectionKind === "mapping" && !type.isHeap)) return undefined;
  checkSize(lengthOf(value));
  return collect(value);
}

/** One pass over nested sequences, which finds the shape that they all have and the dtype of what is inside. */
class Survey {
  readonly shape: number[] = [];
  /** The depth of the leaves. It only shrinks, and any shrinking after the first leaf means ragged input. */
  depth = MAX_DIMENSIONS;
  hasLeaf = false;
  isRagged = false;
  dtype: DType | undefined = undefined;
  /** The contents of the sequences that are neither lists nor tuples, which are asked for them only once. */
  private others: Map<Value, readonly Value[] | NDArray> | undefined = undefined;

  constructor(private readonly wanted: DType | undefined) {}

  contents(value: Value): readonly Value[] | NDArray | undefined {
    const contents = this.others?.get(value) ?? contentsOf(value);
    if (contents === undefined || contents === value || value instanceof PyList || value instanceof PyTuple)
      return contents;
    this.others ??= new Map();
    this.others.set(value, contents);
    return contents;
  }

  visit(value: Value, level: number): void {
    const contents = this.contents(value);
    if (contents === undefined) {
      this.endAt(level);
      if (this.wanted === undefined) this.include(dtypeOfLeaf(value));
      else if (this.wanted.itemSize === 0) this.include(dtypeOfLeaf(str(value)));
    } else if (contents instanceof NDArray) {
      if (contents.shape.every((length, axis) => this.agrees(level + axis, length)))
        this.endAt(level + contents.shape.length);
      this.include(this.wanted === undefined ? contents.dtype : sizedFor(contents, this.wanted));
    } else if (this.agrees(level, contents.length)) {
      if (contents.length === 0) this.endAt(level + 1);
      for (let i = 0; i < contents.length; i++) this.visit(contents[i], level + 1);
      pollInterrupt();
    }
  }

  private include(dtype: DType): void {
    if (dtype !== this.dtype) this.dtype = promote(this.dtype ?? dtype, dtype);
  }

  private agrees(level: number, length: number): boolean {
    if (level < this.depth && level === this.shape.length) this.shape.push(length);
    if (level < this.depth && this.shape[level] === length) return true;
    this.isRagged = true;
    this.depth = Math.min(this.depth, level);
    return false;
  }

  private endAt(level: number): void {
    if (this.hasLeaf && level !== this.depth) this.isRagged = true;
    this.hasLeaf = true;
    if (level < this.depth) this.depth = level;
  }
}

function raggedError({ shape, depth }: Survey): Value {
  const start = "setting an array element with a sequence. The requested array";
  if (depth === MAX_DIMENSIONS) return valueError(`${start} would exceed the maximum number of dimension of ${depth}.`);
  const found = `The detected shape was ${tupleText(shape.slice(0, depth))} + inhomogeneous part.`;
  return valueError(`${start} has an inhomogeneous shape after ${depth} dimensions. ${found}`);
}

function fillFrom(survey: Survey, array: NDArray, value: Value, level: number, place: number): void {
  const { dtype, data, shape, strides } = array;
  const contents = level === shape.length ? undefined : survey.contents(value);
  if (contents === undefined) dtype.write(data, place, toItem(dtype, value));
  else if (contents instanceof NDArray) {
    const part = array.view(shape.slice(level), strides.slice(level), place);
    if (contents.shape.length > part.shape.length) {
      throw valueError(`could not broadcast input array from shape (${contents.shape}) into shape (${part.shape},)`);
    }
    copyInto(part, contents);
  } else {
    if (contents.length !== shape[level])
      throw valueError(
        "Inconsistent object during array creation? Content of sequences changed (length inconsistent).",
      );
    for (let i = 0; i < shape[level]; i++)
      fillFrom(survey, array, contents[i] ?? false, level + 1, place + i * strides[level]);
  }
}

/** Always a new array, unless the value lends one through `__array__`. Objects deeper than `deepest` are left whole. */
export function buildArray(value: Value, wanted?: DType, deepest = MAX_DIMENSIONS): NDArray {
  const survey = new Survey(wanted);
  const own = survey.contents(value);
  if (own instanceof NDArray) return castTo(own, wanted ?? own.dtype);
  survey.depth = deepest;
  survey.visit(value, 0);
  if (survey.isRagged && wanted !== OBJECT) throw raggedError(survey);
  const fallback = wanted === undefined ? FLOAT64 : textDType(1);
  const dtype = wanted !== undefined && wanted.itemSize > 0 ? wanted : (survey.dtype ?? fallback);
  const array = newArray(dtype, survey.shape.slice(0, survey.depth));
  fillFrom(survey, array, value, 0, 0);
  return array;
}

/** `np.asarray`. */
export function toArray(value: Value, dtype?: DType): NDArray {
  if (value instanceof NDArray) {
    const isKept = dtype === undefined || (dtype.itemSize === 0 && value.dtype.kind === "U");
    return isKept ? value : castTo(value, dtype);
  }
  if (isScalar(value) && value.dtype.kind !== "U") return toArray(arrayOfItem(value.dtype, value.item), dtype);
  return buildArray(value, dtype);
}
