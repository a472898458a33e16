/** Seeing the same bytes as items of another type or shape. */

import { typeError, valueError } from "../../runtime/exceptions/errors.ts";
import type { Value } from "../../runtime/object.ts";
import { intValue, PyList, PyTuple } from "../../runtime/values.ts";
import { toCSize } from "../../runtime/words.ts";
import { byteCountOf, type Geometry, isContiguous, packedStrides } from "./geometry.ts";
import { nativeScalar } from "./scalars.ts";

const MAX_DIMENSIONS = 64;

export function isByteFormat(format: string): boolean {
  return /^@?[Bbc]$/.test(format);
}

function shapeItems(shape: Value, rank: number): readonly Value[] {
  if (!(shape instanceof PyList || shape instanceof PyTuple)) throw typeError("shape must be a list or a tuple");
  const { items } = shape;
  if (items.length > MAX_DIMENSIONS)
    throw valueError(`memoryview: number of dimensions must not exceed ${MAX_DIMENSIONS}`);
  if (rank !== 1 && items.length !== 1) throw typeError("memoryview: cast must be 1D -> ND or ND -> 1D");
  return items;
}

function toExtent(item: Value): number {
  if (intValue(item) === undefined) throw typeError("memoryview.cast(): elements of shape must be integers");
  const extent = toCSize(item);
  if (extent <= 0) throw valueError("memoryview.cast(): elements of shape must be integers > 0");
  return extent;
}

export function castGeometry(source: Geometry, format: string, wantedShape: Value | undefined): Geometry {
  const rank = source.shape.length;
  if (!isContiguous(source)) throw typeError("memoryview: casts are restricted to C-contiguous views");
  if ((wantedShape !== undefined || rank !== 1) && source.shape.includes(0)) {
    throw typeError("memoryview: cannot cast view with zeros in shape or strides");
  }
  const extents = wantedShape === undefined ? undefined : shapeItems(wantedShape, rank);
  const itemSize = nativeScalar(format)?.size;
  if (itemSize === undefined) {
    throw valueError(
      "memoryview: destination format must be a native single character format prefixed with an optional '@'",
    );
  }
  if (!isByteFormat(source.format) && !isByteFormat(format))
    throw typeError("memoryview: cannot cast between two non-byte formats");
  const byteCount = byteCountOf(source);
  if (byteCount % itemSize !== 0) throw typeError("memoryview: length is not a multiple of itemsize");
  const shape = extents?.map(toExtent) ?? [byteCount / itemSize];
  const cast = { offset: source.offset, format, itemSize, shape, strides: packedStrides(shape, itemSize) };
  if (byteCountOf(cast) >= 2 ** 63) throw valueError("memoryview.cast(): product(shape) > SSIZE_MAX");
  if (byteCountOf(cast) !== byteCount) throw typeError("memoryview: product(shape) * itemsize != buffer size");
  return cast;
}
