/** Seeing the memory of an array as bytes, as another dtype, or as the parts of complex numbers. */
import { valueError } from "../../../runtime/exceptions/errors.ts";
import type { NDArray } from "../core/array.ts";
import { BOOL, type DType, partOf } from "../core/dtype.ts";
import { unsupported } from "../core/errors.ts";
import { numbersIn } from "../core/storage.ts";

function checkRaw(dtype: DType): void {
  if (!dtype.isRaw) throw unsupported(`the raw bytes of the dtype ${dtype.label}`);
}

/** The memory of a contiguous array. */
export function bytesOf(array: NDArray): Uint8Array {
  checkRaw(array.dtype);
  const { buffer, byteOffset, byteLength } = array.numbers();
  return new Uint8Array(buffer, byteOffset, byteLength);
}

function checkResizable({ shape, strides, dtype: from }: NDArray, to: DType): void {
  if (shape.length === 0)
    throw valueError("Changing the dtype of a 0d array is only supported if the itemsize is unchanged");
  const length = shape[shape.length - 1];
  if (length > 1 && strides.at(-1) !== 1)
    throw valueError("To change to a dtype of a different size, the last axis must be contiguous");
  if ((length * from.itemSize) % to.itemSize !== 0) {
    throw valueError(
      "When changing to a larger dtype, " +
        "its size must be a divisor of the total size in bytes of the last axis of the array.",
    );
  }
}

export function viewAs(array: NDArray, dtype: DType): NDArray {
  const { shape, strides, offset } = array;
  if (dtype === array.dtype || dtype.numbersClass === undefined) {
    if (dtype !== array.dtype) checkRaw(dtype);
    return array.view(shape, strides);
  }
  [dtype, array.dtype].forEach(checkRaw);
  if (dtype === BOOL) throw unsupported("views of numbers as bool");
  const ratio = array.dtype.itemSize / dtype.itemSize;
  if (ratio !== 1) checkResizable(array, dtype);
  const steps = strides.map((stride, axis) => (ratio !== 1 && axis === shape.length - 1 ? 1 : stride * ratio));
  if (![offset * ratio, ...steps].every(Number.isInteger)) throw unsupported("views whose items are not aligned");
  const { buffer, byteOffset, byteLength } = numbersIn(array.data);
  const data = new dtype.numbersClass(
    buffer,
    byteOffset,
    Math.floor(byteLength / dtype.numbersClass.BYTES_PER_ELEMENT),
  );
  const lengths = shape.map((length, axis) => (axis === shape.length - 1 ? length * ratio : length));
  return array.view(lengths, steps, offset * ratio, dtype, data);
}

/** The real parts of a complex array, which are lane 0, or the imaginary ones. */
export function partView(array: NDArray, lane: number): NDArray {
  return array.view(
    array.shape,
    array.strides.map((stride) => 2 * stride),
    2 * array.offset + lane,
    partOf(array.dtype),
  );
}
