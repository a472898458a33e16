/** Making arrays from values, shapes, ranges and bytes. */
import { isTrue, str, toSize } from "../../../runtime/conversions.ts";
import { functions } from "../../../runtime/define/builtin-function.ts";
import { typeError, valueError } from "../../../runtime/exceptions/errors.ts";
import type { Value } from "../../../runtime/object.ts";
import { ADD, binaryOperation, MULTIPLY, SUBTRACT, TRUE_DIVIDE } from "../../../runtime/operators/binary.ts";
import { None } from "../../../runtime/values.ts";
import { toBytes } from "../../../types/bytes/buffer.ts";
import { toFloat } from "../../../types/float/convert.ts";
import { toArray } from "../construct.ts";
import { checkDimensions, isColumnMajor, NDArray, newArray } from "../core/array.ts";
import { type DType, INT64, OBJECT, rounderOf, textDType } from "../core/dtype.ts";
import { optionalDType, toDType } from "../core/dtype-names.ts";
import { unsupported } from "../core/errors.ts";
import { toItem } from "../core/items.ts";
import { promote } from "../core/promotion.ts";
import { axesUpTo, layoutOf, type Order, toOrder, toShape } from "../core/shapes.ts";
import { numbersIn, writeWide } from "../core/storage.ts";
import { copyOf, fill, sizedFor } from "../loops/copy.ts";
import { bytesOf } from "./bytes.ts";

/** Arguments for other libraries' arrays and devices. */
function checkPlacement(device: Value, like: Value): void {
  if (device !== None && device !== "cpu")
    throw valueError(`Device not understood. Only "cpu" is allowed, but received: ${str(device)}`);
  if (like !== None && !(like instanceof NDArray)) throw unsupported("the argument like");
}

export function hasOrder(array: NDArray, order: Order): boolean {
  return order === "C" ? array.isContiguous : order !== "F" || isColumnMajor(array);
}

function convert(value: Value, dtype: Value, order: Order, copy: Value): NDArray {
  const array = toArray(value, optionalDType(dtype));
  const isBorrowed = array === value || (typeof value === "object" && value.type.lookup("__array__") !== undefined);
  const isLaidOut = hasOrder(array, order);
  if (copy !== None && !isTrue(copy) && !(isBorrowed && isLaidOut)) {
    throw valueError("Unable to avoid copy while creating an array as requested.");
  }
  return !isLaidOut || (isBorrowed && isTrue(copy)) ? copyOf(array, order) : array;
}

function blank(shape: Value, dtype: Value, order: Value, device: Value, like: Value): NDArray {
  checkPlacement(device, like);
  const [lengths, given, layout] = [toShape(shape), toDType(dtype), toOrder(order, "C")];
  if (layout !== "C" && layout !== "F") throw valueError("only 'C' or 'F' order is permitted");
  return newArray(
    given.itemSize === 0 ? textDType(1) : given,
    lengths,
    layout === "F" ? axesUpTo(lengths.length).reverse() : undefined,
  );
}

/** Each item is the first plus a multiple of the gap between the first two, as they are once they have the dtype. */
function fillRange(range: NDArray): void {
  const { dtype, size, data } = range;
  const [first, second] = [range.read(0), range.read(1)];
  const areNumbers = typeof first === "number" && typeof second === "number";
  if (areNumbers && dtype.kind === "f") {
    const round = rounderOf(dtype);
    const gap = round(second - first);
    for (let i = 2; i < size; i++) data[i] = round(first + round(i * gap));
  } else if (areNumbers && dtype !== OBJECT && Math.abs(first) + size * Math.abs(second - first) < 2 ** 53) {
    const gap = second - first;
    if (data instanceof Int32Array && dtype.lanes === 2)
      for (let i = 2; i < size; i++) writeWide(data, i, first + i * gap);
    else for (let i = 2; i < size; i++) data[i] = first + i * gap;
  } else {
    const gap = binaryOperation(SUBTRACT, second, first);
    for (let i = 2; i < size; i++) range.write(i, binaryOperation(ADD, first, binaryOperation(MULTIPLY, i, gap)));
  }
}

function arange(start: Value, stop: Value, step: Value, wanted: DType | undefined): NDArray {
  const dtype =
    wanted ?? [start, stop, step].reduce((common: DType, bound) => promote(common, toArray(bound).dtype), INT64);
  if (dtype.kind === "U")
    throw typeError("arange() not supported for inputs with DType <class 'numpy.dtypes.StrDType'>.");
  const length = Math.ceil(toFloat(binaryOperation(TRUE_DIVIDE, binaryOperation(SUBTRACT, stop, start), step)));
  if (Number.isNaN(length)) throw valueError("arange: cannot compute length");
  if (Math.abs(length) > 2 ** 63) throw valueError("Maximum allowed size exceeded");
  if (dtype.kind === "b" && length > 2)
    throw typeError("arange() is only supported for booleans when the result has at most length 2.");
  const range = newArray(dtype, [Math.max(length, 0) + 0]);
  if (length > 0) range.write(0, toItem(dtype, start));
  if (length > 1) range.write(1, toItem(dtype, binaryOperation(ADD, start, step)));
  if (length > 2) fillRange(range);
  return range;
}

const BLANK = "shape, dtype=None, order='C', *, device=None, like=None";

export const creationFunctions = functions({
  array: {
    signature: "object, dtype=None, *, copy=True, order='K', subok=False, ndmin=0, like=None",
    doc: "A new array of the items in nested sequences.",
    arityError: (given) =>
      given > 2 ? `array() takes from 1 to 2 positional arguments but ${given} were given` : undefined,
    shortcut: (value, dtype) =>
      value !== undefined && dtype === undefined ? convert(value, None, "K", true) : undefined,
    call(value, dtype, copy, order, _subok, least, like) {
      checkPlacement(None, like);
      const array = convert(value, dtype, toOrder(order, "K"), copy);
      checkDimensions(toSize(least));
      const extra = axesUpTo(toSize(least) - array.shape.length);
      if (extra.length === 0) return array;
      return array.view([...extra.fill(1), ...array.shape], [...extra.fill(array.size), ...array.strides]);
    },
  },
  asarray: {
    signature: "a, dtype=None, order=None, *, device=None, copy=None, like=None",
    doc: "The argument as an array, copied only if it must be.",
    shortcut: (value, dtype) => (value !== undefined && dtype === undefined ? toArray(value) : undefined),
    call(value, dtype, order, device, copy, like) {
      checkPlacement(device, like);
      return convert(value, dtype, toOrder(order, "K"), copy);
    },
  },
  empty: { signature: BLANK, doc: "A new array whose items are yet to be set.", call: blank },
  zeros: {
    signature: BLANK,
    doc: "A new array of zeros.",
    call(shape, dtype, order, device, like) {
      const array = blank(shape, dtype, order, device, like);
      if (array.dtype === OBJECT) fill(array, 0);
      return array;
    },
  },
  empty_like: {
    signature: "prototype, /, dtype=None, order='K', subok=True, shape=None, *, device=None",
    doc: "A new array with the shape and dtype of another, whose items are yet to be set.",
    call(prototype, dtype, order, _subok, shape, device) {
      const model = toArray(prototype);
      checkPlacement(device, None);
      const lengths = shape === None ? model.shape : toShape(shape);
      return newArray(
        sizedFor(model, optionalDType(dtype) ?? model.dtype),
        lengths,
        lengths.length === model.shape.length ? layoutOf(model, toOrder(order, "K")) : undefined,
      );
    },
  },
  arange: {
    signature: "start=?, stop=None, step=None, dtype=None, *, device=None, like=None",
    doc: "Evenly spaced numbers from start up to, but not including, stop.",
    call(start: Value | undefined, stop, step, dtype, device, like) {
      checkPlacement(device, like);
      if (start === undefined && stop === None) throw typeError("arange() requires stop to be specified.");
      const [from, to] = stop === None ? [0, start ?? 0] : [start ?? 0, stop];
      return arange(from, to, step === None ? 1 : step, optionalDType(dtype));
    },
  },
  frombuffer: {
    signature: "buffer, dtype=None, count=-1, offset=0",
    doc: "A read-only array of the bytes of an object.",
    call(buffer, given, count, offset) {
      const [bytes, dtype, start] = [toBytes(buffer), toDType(given), toSize(offset)];
      if (typeof buffer === "object" && buffer.type.lookup("__setitem__") !== undefined)
        throw unsupported("frombuffer for a buffer that can change");
      if (start < 0 || start > bytes.length)
        throw valueError(`offset must be non-negative and no greater than buffer length (${bytes.length})`);
      const length = toSize(count) < 0 ? (bytes.length - start) / dtype.itemSize : toSize(count);
      if (!Number.isInteger(length)) throw valueError("buffer size must be a multiple of element size");
      if (start + length * dtype.itemSize > bytes.length) throw valueError("buffer is smaller than requested size");
      const array = newArray(dtype, [length]);
      bytesOf(array).set(bytes.subarray(start, start + length * dtype.itemSize));
      if (dtype.kind === "b") numbersIn(array.data).set(array.numbers().map(Math.sign));
      array.isWriteable = false;
      return array;
    },
  },
});
