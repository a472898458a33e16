/** The outer loops, which hand an inner loop each row of its operands. */
import { pollInterrupt } from "../../../runtime/interrupts.ts";
import type { NDArray, Shape } from "../core/array.ts";
import type { Loop } from "../core/recipe.ts";
import { axesUpTo, broadcastStrides } from "../core/shapes.ts";
import type { Kernel } from "./kernel.ts";

/** An axis, or several that have been merged, with the stride of each operand along it. */
export interface Dimension {
  length: number;
  readonly strides: readonly number[];
}

/** The most items between two looks for an interrupt. */
const BLOCK = 1 << 18;
const SHORT_ROW = 8;
/** Few enough items that the passes over them find them in the cache. */
const CACHED_BLOCK = 1024;

/**
 * The axes from the slowest to the fastest in memory, or undefined if that is their own order or the operands disagree.
 */
export function memoryOrder(shape: Shape, operands: readonly NDArray[]): Shape | undefined {
  if (shape.length < 2 || operands.every((operand) => operand.isContiguous)) return undefined;
  const strides = operands.map((operand) => broadcastStrides(operand, shape));
  const order = axesUpTo(shape.length);
  for (let next = order.length - 2; next >= 0; next--) {
    const axis = order[next];
    let place = next;
    for (let rank = next + 1; rank < order.length; rank++) {
      const other = order[rank];
      const voters = strides.filter((steps) => steps[axis] !== 0 && steps[other] !== 0);
      if (voters.length === 0 || shape[axis] === 1 || shape[other] === 1) continue;
      if (voters.some((steps) => Math.abs(steps[axis]) >= Math.abs(steps[other]))) break;
      place = rank;
    }
    order.splice(place, 0, ...order.splice(next, 1));
  }
  return order.every((axis, rank) => axis === rank) ? undefined : order;
}

/** As few dimensions as will visit a shape in an order. There is at least one. */
export function dimensionsOf(shape: Shape, operands: readonly NDArray[], order?: Shape): Dimension[] {
  const all = operands.map((operand) => broadcastStrides(operand, shape));
  const dimensions: Dimension[] = [];
  for (let rank = shape.length - 1; rank >= 0; rank--) {
    const axis = order === undefined ? rank : order[rank];
    if (shape[axis] === 1) continue;
    const strides = all.map((steps) => steps[axis]);
    const inner = dimensions.at(-1);
    if (inner?.strides.every((stride, operand) => stride * inner.length === strides[operand]))
      inner.length *= shape[axis];
    else dimensions.push({ length: shape[axis], strides });
  }
  return dimensions.length > 0 ? dimensions.reverse() : [{ length: 1, strides: all.map(() => 1) }];
}

/** Calls `visit` with the place of each operand, for every position along the dimensions. */
function forEachPlace(
  dimensions: readonly Dimension[],
  operands: readonly NDArray[],
  visit: (places: readonly number[]) => void,
): void {
  if (dimensions.some(({ length }) => length === 0)) return;
  const places = operands.map((operand) => operand.offset);
  const counters = dimensions.map(() => 0);
  for (let rank = 0; rank >= 0; ) {
    visit(places);
    pollInterrupt();
    for (rank = dimensions.length - 1; rank >= 0; rank--) {
      const { length, strides } = dimensions[rank];
      const steps = ++counters[rank] < length ? 1 : 1 - length;
      for (let operand = 0; operand < places.length; operand++) places[operand] += steps * strides[operand];
      if (steps === 1) break;
      counters[rank] = 0;
    }
  }
}

const oneRow = (operands: readonly NDArray[]): Dimension => ({ length: 1, strides: operands.map(() => 0) });

function runRowsFrom(
  places: readonly number[],
  loop: Loop,
  rows: Dimension,
  columns: Dimension,
  operands: readonly NDArray[],
  block: number,
): void {
  const [{ data: o }, { data: a }, { data: b } = operands[0], { data: c } = operands[0]] = operands;
  const [os, as, bs = 0, cs = 0] = columns.strides;
  const [or, ar, br = 0, cr = 0] = rows.strides;
  const last = places.length - 1;
  for (let start = 0; start < columns.length; start += block) {
    const count = Math.min(block, columns.length - start);
    let oi = places[0] + start * os;
    let ai = places[1] + start * as;
    let bi = places[Math.min(2, last)] + start * bs;
    let ci = places[last] + start * cs;
    for (let row = 0; row < rows.length; row++, oi += or, ai += ar, bi += br, ci += cr) {
      loop(count, o, oi, os, a, ai, as, b, bi, bs, c, ci, cs);
      pollInterrupt();
    }
  }
}

/** Runs a loop over whole rows, in order. The output is the first operand. */
export function runLoop(loop: Loop, dimensions: readonly Dimension[], operands: readonly NDArray[]): void {
  const columns = dimensions[dimensions.length - 1];
  const rows = dimensions.at(-2) ?? oneRow(operands);
  forEachPlace(dimensions.slice(0, -2), operands, (places) =>
    runRowsFrom(places, loop, rows, columns, operands, columns.length),
  );
}

export function runKernelOver(kernel: Kernel, dimensions: readonly Dimension[], operands: readonly NDArray[]): void {
  let columns = dimensions[dimensions.length - 1];
  let rows = dimensions.at(-2) ?? oneRow(operands);
  // Short rows are taken column by column, unless that would change the order in which a reduction meets its items.
  const isOrdered = kernel.recipe.output.kind === "O" || (rows.strides[0] === 0 && columns.strides[0] === 0);
  const swaps = columns.length < SHORT_ROW && rows.length > columns.length && !isOrdered;
  if (swaps) [rows, columns] = [columns, rows];
  const [output, a, b, c] = columns.strides;
  const block = swaps ? CACHED_BLOCK : rows.length === 1 ? BLOCK : columns.length;
  const loop = kernel.loopFor(columns.length, output, a, b, c);
  forEachPlace(dimensions.slice(0, -2), operands, (places) =>
    runRowsFrom(places, loop, rows, columns, operands, block),
  );
}

/** Fills the first operand from the others, which can be broadcast to it and do not overlap it. */
export function runKernel(kernel: Kernel, operands: readonly NDArray[]): void {
  const [output, a, b = a, c = a] = operands;
  const { shape, size } = output;
  if (size === 0) return;
  const isOneRow = (operand: NDArray): boolean => operand.size === 1 || (operand.size === size && operand.isContiguous);
  if (size <= BLOCK && output.isContiguous && operands.every(isOneRow)) {
    const [as, bs, cs] = [a.size === size ? 1 : 0, b.size === size ? 1 : 0, c.size === size ? 1 : 0];
    const loop = kernel.loopFor(size, 1, as, operands.length > 2 ? bs : 1, operands.length > 3 ? cs : 1);
    loop(size, output.data, output.offset, 1, a.data, a.offset, as, b.data, b.offset, bs, c.data, c.offset, cs);
  } else runKernelOver(kernel, dimensionsOf(shape, operands, memoryOrder(shape, [output])), operands);
}

/** Calls `visit` with the first place of each line along the last axis, in arrays whose other axes agree. */
export function forEachLine(operands: readonly NDArray[], visit: (places: readonly number[]) => void): void {
  const dimensions = operands[0].shape.slice(0, -1).map((length, axis) => ({
    length,
    strides: operands.map(({ strides }) => strides[axis]),
  }));
  forEachPlace(dimensions, operands, visit);
}
