/** The corner of an array that is shown, and the cells of it that a mask picks. */
import type { Value } from "../../runtime/object.ts";
import { ShapedArray } from "../../runtime/shaped.ts";
import { None, PyList, PySlice, PyTuple } from "../../runtime/values.ts";

const MAX_ROWS = 20;
const MAX_COLUMNS = 20;

interface Mask {
  readonly shape: readonly number[];
  itemAt(position: number): Value;
}

const product = (sizes: readonly number[]): number => sizes.reduce((total, size) => total * size, 1);

/** `cell` is given each position in row-major order. */
export function gridOf<Cell>({ shape, size }: ShapedArray, cell: (position: number) => Cell): Cell[][] {
  const width = shape.at(-1) ?? 1;
  const rows = Math.min(size === 0 ? 0 : size / width, MAX_ROWS);
  return Array.from({ length: rows }, (_, row) =>
    Array.from({ length: Math.min(width, MAX_COLUMNS) }, (_, column) => cell(row * width + column)),
  );
}

function asMask(value: Value): Mask | undefined {
  if (value instanceof ShapedArray) return value.dtypeName === "bool" ? value : undefined;
  const items = value instanceof PyList ? value.items : [];
  const isMask = items.length > 0 && items.every((item) => typeof item === "boolean");
  return isMask ? { shape: [items.length], itemAt: (position) => items[position] } : undefined;
}

function isWholeAxis(part: Value): boolean {
  return part instanceof PySlice && part.start === None && part.stop === None && part.step === None;
}

/** Gives undefined unless the key is one mask that fits, alone or among bare colons. */
export function pickedCells(array: ShapedArray, key: Value): boolean[][] | undefined {
  const parts = key instanceof PyTuple ? key.items : [key];
  const [only, ...others] = parts.filter((part) => !isWholeAxis(part));
  const mask = only === undefined || others.length > 0 ? undefined : asMask(only);
  const firstAxis = parts.indexOf(only);
  if (mask === undefined || mask.shape.some((size, axis) => size !== array.shape[firstAxis + axis])) return undefined;
  const stride = product(array.shape.slice(firstAxis + mask.shape.length));
  const size = product(mask.shape);
  return gridOf(array, (position) => mask.itemAt(Math.floor(position / stride) % size) === true);
}
