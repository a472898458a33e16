/** Where the items of a buffer sit in memory. */

export interface Geometry {
  /** The position of the first item. */
  readonly offset: number;
  /** The `struct` code of one item. */
  readonly format: string;
  readonly itemSize: number;
  readonly shape: readonly number[];
  /** The distance in bytes between neighbours along each dimension. */
  readonly strides: readonly number[];
}

/** `C` varies the last index fastest, and `F` the first. */
export type Order = "C" | "F";

export function packedStrides(shape: readonly number[], itemSize: number): number[] {
  const strides = shape.map(() => itemSize);
  for (let axis = shape.length - 2; axis >= 0; axis--) strides[axis] = strides[axis + 1] * shape[axis + 1];
  return strides;
}

export function flatGeometry(byteCount: number, format = "B", itemSize = 1): Geometry {
  return { offset: 0, format, itemSize, shape: [byteCount / itemSize], strides: [itemSize] };
}

export function byteCountOf({ shape, itemSize }: Geometry): number {
  return shape.reduce((count, extent) => count * extent, itemSize);
}

export function isContiguous(geometry: Geometry, order: Order = "C"): boolean {
  const { shape, strides, itemSize } = geometry;
  if (shape.length === 1) return shape[0] === 1 || strides[0] === itemSize;
  if (shape.includes(0)) return true;
  let expected = itemSize;
  for (let step = 0; step < shape.length; step++) {
    const axis = order === "C" ? shape.length - 1 - step : step;
    if (shape[axis] > 1 && strides[axis] !== expected) return false;
    expected *= shape[axis];
  }
  return true;
}

/** Visits the position of every item. */
function forEachPosition(geometry: Geometry, order: Order, visit: (position: number) => void): void {
  const { shape, strides } = geometry;
  const walk = (depth: number, start: number): void => {
    if (depth === shape.length) {
      visit(start);
      return;
    }
    const axis = order === "C" ? depth : shape.length - 1 - depth;
    for (let index = 0; index < shape[axis]; index++) walk(depth + 1, start + index * strides[axis]);
  };
  walk(0, geometry.offset);
}

/** The items side by side: the memory itself if they already are, and otherwise a copy. */
export function gather(memory: Uint8Array, geometry: Geometry, order: Order = "C"): Uint8Array {
  const { offset, itemSize } = geometry;
  if (isContiguous(geometry, order)) return memory.subarray(offset, offset + byteCountOf(geometry));
  const packed = new Uint8Array(byteCountOf(geometry));
  let end = 0;
  forEachPosition(geometry, order, (position) => {
    for (let i = 0; i < itemSize; i++) packed[end++] = memory[position + i];
  });
  return packed;
}

/** The inverse of `gather`. The source may overlap the memory. */
export function scatter(memory: Uint8Array, geometry: Geometry, packed: Uint8Array): void {
  if (packed.length === 0) return;
  if (isContiguous(geometry)) {
    memory.set(packed, geometry.offset);
    return;
  }
  const source = packed.slice();
  let start = 0;
  forEachPosition(geometry, "C", (position) => {
    for (let i = 0; i < geometry.itemSize; i++) memory[position + i] = source[start++];
  });
}
