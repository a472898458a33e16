/** Reshaping, joining, repeating and choosing. */
import { isTrue, toSize } from "../../../runtime/conversions.ts";
import { functions } from "../../../runtime/define/builtin-function.ts";
import { typeError, valueError } from "../../../runtime/exceptions/errors.ts";
import { collect } from "../../../runtime/iteration.ts";
import { MAX_BYTES } from "../../../runtime/limits.ts";
import type { Value } from "../../../runtime/object.ts";
import { None, tupleOf, typeOf } from "../../../runtime/values.ts";
import { toArray } from "../construct.ts";
import {
  checkDimensions,
  checkWriteable,
  isColumnMajor,
  NDArray,
  newArray,
  newUnsetArray,
  type Shape,
  sizeOf,
} from "../core/array.ts";
import { BOOL, type DType, FLOAT64, INT64 } from "../core/dtype.ts";
import { optionalDType } from "../core/dtype-names.ts";
import { shapeText, tupleText, unsupported } from "../core/errors.ts";
import { type Casting, castingOf, checkCast, resultType } from "../core/promotion.ts";
import {
  broadcastShape,
  broadcastStrides,
  canBroadcast,
  isSameShape,
  layoutOf,
  mayOverlap,
  type Order,
  sliceOfAxis,
  toAxis,
  toIntegers,
  toShape,
  transposed,
} from "../core/shapes.ts";
import { type Numbers, numbersIn } from "../core/storage.ts";
import { nonzero } from "../indexing/masks.ts";
import { gather } from "../indexing/picking.ts";
import { chooser } from "../loops/choice.ts";
import { castTo, contiguous, copyInto, copyOf, flattened, reshaped } from "../loops/copy.ts";
import { memoryOrder, runKernel } from "../loops/walk.ts";
import { operandAs, toOperand } from "../ufuncs/apply.ts";

/** Fills in the one length that may be left negative. */
export function fittedShape(size: number, given: readonly number[]): Shape {
  checkDimensions(given.length);
  if (given.filter((length) => length < 0).length > 1) throw valueError("can only specify one unknown dimension");
  const known = sizeOf(given.filter((length) => length >= 0));
  const shape = given.map((length) => (length < 0 ? size / known : length));
  if (sizeOf(shape) === size && shape.every(Number.isInteger)) return shape;
  const shown = shapeText(given.slice(given[0] < 0 ? 1 : 0)).replace(/-\d+/, "newaxis");
  throw valueError(
    `cannot reshape array of size ${size} into shape ${given.length > 1 ? shown.replace(",)", ")") : shown}`,
  );
}

export function reshapeInOrder(array: NDArray, given: readonly number[], order: Order): NDArray {
  if (order === "K") throw valueError("order 'K' is not permitted for reshaping");
  const shape = fittedShape(array.size, given);
  const isByColumn = order === "F" || (order === "A" && !array.isContiguous && isColumnMajor(array));
  return isByColumn ? transposed(reshaped(transposed(array), shape.toReversed())) : reshaped(array, shape);
}

/** The items in one axis, in an order. It is a view if they lie so in memory, unless `isCopied`. */
export function ravel(array: NDArray, order: Order, isCopied: boolean): NDArray {
  const layout = layoutOf(array, order);
  const ordered = layout === undefined ? array : transposed(array, layout);
  if (ordered.isContiguous && !isCopied) return reshaped(ordered, [array.size]);
  const flat = newUnsetArray(array.dtype, [array.size]);
  copyInto(reshaped(flat, ordered.shape), ordered);
  return flat;
}

function checkJoinable(arrays: readonly NDArray[], along: number): void {
  const first = arrays[0].shape;
  arrays.forEach(({ shape }, index) => {
    if (shape.length !== first.length) {
      throw valueError(
        "all the input arrays must have same number of dimensions, but the array at index 0 has " +
          `${first.length} dimension(s) and the array at index ${index} has ${shape.length} dimension(s)`,
      );
    }
    const axis = shape.findIndex((length, at) => at !== along && length !== first[at]);
    if (axis < 0) return;
    throw valueError(
      "all the input array dimensions except for the concatenation axis must match exactly, but along dimension " +
        `${axis}, ` +
        `the array at index 0 has size ${first[axis]} and the array at index ${index} has size ${shape[axis]}`,
    );
  });
}

function concatenate(
  arrays: readonly NDArray[],
  given: Value,
  out: NDArray | undefined,
  wanted: DType | undefined,
  casting: Casting,
): NDArray {
  if (arrays.length === 0) throw valueError("need at least one array to concatenate");
  if (arrays[0].shape.length === 0) throw valueError("zero-dimensional arrays cannot be concatenated");
  const axis = toAxis(given, arrays[0].shape.length);
  checkJoinable(arrays, axis);
  const shape = arrays[0].shape.with(
    axis,
    arrays.reduce((total, array) => total + array.shape[axis], 0),
  );
  if (out !== undefined && !isSameShape(out.shape, shape)) {
    throw valueError(
      out.shape.length === shape.length ? "Output array is the wrong shape" : "Output array has wrong dimensionality",
    );
  }
  const dtype = wanted?.itemSize === 0 ? resultType([...arrays, { dtype: wanted }]) : (wanted ?? resultType(arrays));
  const isByColumn = arrays.every(isColumnMajor) && arrays.some((array) => !array.isContiguous);
  const result = out ?? newUnsetArray(dtype, shape, isByColumn ? layoutOf(arrays[0], "F") : undefined);
  checkWriteable(result);
  let start = 0;
  for (const array of arrays.map((each) => (mayOverlap(each, result) ? copyOf(each) : each))) {
    checkCast(array.dtype, result.dtype, casting);
    copyInto(sliceOfAxis(result, axis, start, array.shape[axis]), array);
    start += array.shape[axis];
  }
  return result;
}

export function toOutput(value: Value | undefined, message = "output must be an array"): NDArray | undefined {
  if (value === undefined || value === None) return undefined;
  if (value instanceof NDArray) return value;
  throw typeError(message);
}

/** Integers for counting or indexing, as numbers. */
export function toCounts(value: Value): Numbers {
  const array = value instanceof NDArray ? value : toArray(value, INT64);
  checkCast(array.dtype, INT64, "safe");
  return copyOf(array, "C", FLOAT64).numbers();
}

export function repeat(source: NDArray, repeats: Value, given: Value): NDArray {
  const array = given === None || source.shape.length === 0 ? flattened(source) : source;
  const axis = given === None ? 0 : toAxis(given, array.shape.length);
  const [length, counts] = [array.shape[axis], toCounts(repeats)];
  if (toArray(repeats).shape.length > 1) throw valueError("object too deep for desired array");
  if (counts.length !== 1 && counts.length !== length)
    throw valueError(`operands could not be broadcast together with shape (${length},) (${counts.length},)`);
  if (counts.some((count) => count < 0))
    throw valueError(
      counts.length === 1 ? "negative dimensions are not allowed" : "repeats may not contain negative values.",
    );
  if (counts.length === 1) {
    const result = newArray(array.dtype, array.shape.with(axis, length * counts[0]));
    const spread = array.view(array.shape.toSpliced(axis + 1, 0, counts[0]), array.strides.toSpliced(axis + 1, 0, 0));
    copyInto(reshaped(result, spread.shape), spread);
    return result;
  }
  let total = 0;
  for (const count of counts) total += count;
  const indices = newArray(INT64, [total]);
  const words = numbersIn(indices.data);
  for (let index = 0, next = 0; index < length; index++)
    for (let left = counts[index]; left > 0; left--) words[2 * next++] = index;
  return contiguous(
    gather({ view: array, pickers: [{ indices, axis, sourceAxis: axis }], isItem: false, insertion: axis }),
  );
}

function choose(condition: Value, x: Value, y: Value): NDArray {
  const choices = [x, y].map(toOperand);
  const dtype = resultType(choices);
  const inputs = [
    toArray(condition, BOOL),
    ...choices.map((choice) =>
      dtype.isInteger && !(choice instanceof NDArray) ? castTo(toArray(choice.value), dtype) : operandAs(choice, dtype),
    ),
  ];
  const shape = broadcastShape(inputs);
  const result = newUnsetArray(dtype, shape, memoryOrder(shape, inputs));
  runKernel(chooser(dtype), [result, ...inputs]);
  return result;
}

export function nonzeroTuple(array: NDArray): Value {
  if (array.shape.length > 0) return tupleOf(nonzero(array));
  const hint =
    array.dtype === BOOL
      ? " If the context of this error is of the form `arr[nonzero(cond)]`, just use `arr[cond]`."
      : "";
  throw valueError(`Calling nonzero on 0d arrays is not allowed. Use np.atleast_1d(scalar).nonzero() instead.${hint}`);
}

/** Such a view may have more items than its memory has, but the loops count them in 32 bits. */
function repeatingView(array: NDArray, shape: Shape, strides: Shape, offset: number, isWriteable: boolean): NDArray {
  checkDimensions(shape.length);
  if (sizeOf(shape) > MAX_BYTES) throw unsupported(`views of more than ${MAX_BYTES} items`);
  return Object.assign(array.view(shape, strides, offset), { isWriteable });
}

export const arrangingFunctions = functions({
  concatenate: {
    signature: "arrays, /, axis=0, out=None, *, dtype=None, casting='same_kind'",
    doc: "Joins arrays along an axis that they have.",
    call(sequence, axis, out, dtype, casting) {
      if (!typeOf(sequence).offers(sequence, "__getitem__"))
        throw typeError("The first input argument needs to be a sequence");
      if (out !== None && dtype !== None)
        throw typeError("concatenate() only takes `out` or `dtype` as an argument, but both were provided.");
      if (axis !== None) toSize(axis);
      const arrays = collect(sequence).map((value) => toArray(value));
      return concatenate(
        axis === None ? arrays.map(flattened) : arrays,
        axis === None ? 0 : axis,
        toOutput(out, "'out' must be an array"),
        optionalDType(dtype),
        castingOf(casting),
      );
    },
  },
  where: {
    signature: "condition, x=?, y=?, /",
    doc: "Items from x where the condition is true and from y elsewhere. Alone, the indices where it is true.",
    call(condition, x?: Value, y?: Value) {
      if (x === undefined) return nonzeroTuple(toArray(condition));
      if (y === undefined) throw valueError("either both or neither of x and y should be given");
      return choose(condition, x, y);
    },
  },
  broadcast_to: {
    signature: "array, shape, subok=False",
    doc: "A read-only view that repeats an array to fill a shape.",
    call(value, given) {
      const [array, shape] = [toArray(value), toIntegers(given)];
      if (shape.length === 0 && array.shape.length > 0)
        throw valueError("cannot broadcast a non-scalar to a scalar array");
      if (shape.some((length) => length < 0)) throw valueError("all elements of broadcast shape must be non-negative");
      if (array.shape.length > shape.length)
        throw valueError("input operand has more dimensions than allowed by the axis remapping");
      if (!canBroadcast(array, shape)) {
        throw valueError(
          "operands could not be broadcast together with remapped shapes [original->remapped]: " +
            `${shapeText(array.shape)}  and requested shape ${shapeText(shape)}`,
        );
      }
      return repeatingView(array, shape, broadcastStrides(array, shape), array.offset, false);
    },
  },
  may_share_memory: {
    signature: "a, b, /",
    doc: "Whether the stretches of memory that two arrays span overlap.",
    call: (a, b) => mayOverlap(toArray(a), toArray(b)),
  },
  _strided: {
    signature: "array, shape, strides, shift, writeable, /",
    doc: "A view with other strides, in bytes, that starts so many bytes further on.",
    call(value, lengths, bytes, shift, writeable) {
      const array = toArray(value);
      const shape = toShape(lengths);
      const [ahead, ...strides] = [...toIntegers(shift), ...toIntegers(bytes)].map(
        (count) => count / array.dtype.itemSize,
      );
      const reach = (sign: number): number =>
        shape.reduce(
          (sum, length, axis) => sum + Math.max(sign * strides[axis], 0) * (length - 1),
          sign * (array.offset + ahead),
        );
      const isInside = sizeOf(shape) === 0 || (reach(-1) <= 0 && reach(1) < array.data.length / array.dtype.lanes);
      if (strides.length !== shape.length || !strides.every(Number.isInteger) || !isInside) {
        throw valueError(
          `strides is incompatible with shape ${tupleText(shape)} of requested array and size of buffer`,
        );
      }
      return repeatingView(array, shape, strides, array.offset + ahead, array.isWriteable && isTrue(writeable));
    },
  },
  _place_of: {
    signature: "array, /",
    doc: "How many bytes into its memory an array starts.",
    call: (value) => toArray(value).offset * toArray(value).dtype.itemSize,
  },
});
