/** `str` and `repr` of an array: brackets, line wrapping, and `...` in place of the middle of a large one. */
import { str } from "../../../runtime/conversions.ts";
import { PyDict } from "../../../runtime/dict.ts";
import { typeError } from "../../../runtime/exceptions/errors.ts";
import { pollInterrupt } from "../../../runtime/interrupts.ts";
import { checkSize, enterNested, leaveNested } from "../../../runtime/limits.ts";
import { callee } from "../../../runtime/special.ts";
import { strLength } from "../../../runtime/strings.ts";
import { None, strValue } from "../../../runtime/values.ts";
import type { NDArray } from "../core/array.ts";
import { BOOL, COMPLEX128, FLOAT64, INT64, type Kind } from "../core/dtype.ts";
import { tupleText } from "../core/errors.ts";
import { itemText } from "../core/item-text.ts";
import { box } from "../core/scalars.ts";
import { axesUpTo } from "../core/shapes.ts";
import type { Item } from "../core/storage.ts";
import { chooseFormat, type Format, type PrintOptions } from "./formats.ts";

export const printing: { options: PrintOptions } = {
  options: {
    edgeItems: 3,
    threshold: 1000,
    lineWidth: 75,
    precision: 8,
    floatMode: "maxprec",
    suppressesSmall: false,
    nanText: "nan",
    infinityText: "inf",
    sign: "-",
    formatters: None,
  },
};

/** Stands among the indices of an axis for those that are left out. */
const GAP = -1;

/** The keys of the `formatter` option that apply to each kind, the most specific first. */
const FORMATTER_KEYS: Record<Kind, readonly string[]> = {
  b: ["bool"],
  i: ["int", "int_kind"],
  u: ["int", "int_kind"],
  f: ["float", "float_kind"],
  c: ["complexfloat", "complex_kind"],
  U: ["numpystr", "str_kind"],
  O: ["object"],
};

function ownFormat({ dtype }: NDArray, { formatters }: PrintOptions): Format | undefined {
  if (!(formatters instanceof PyDict)) return undefined;
  const own = [...FORMATTER_KEYS[dtype.kind], "all"]
    .map((key) => formatters.get(key) ?? None)
    .find((found) => found !== None);
  if (own === undefined) return undefined;
  return (item) => {
    const text = strValue(callee(own).call(box(dtype, item)));
    if (text === undefined) throw typeError("a formatter must return a string");
    return text;
  };
}

class Page {
  private readonly shown: readonly (readonly number[])[];
  private readonly format: Format;

  constructor(
    private readonly array: NDArray,
    private readonly separator: string,
    options: PrintOptions,
  ) {
    const { edgeItems: edge, threshold } = options;
    if (array.size <= threshold) checkSize(array.size);
    this.shown = array.shape.map((length) =>
      array.size > threshold && length > 2 * edge
        ? [...axesUpTo(edge), GAP, ...axesUpTo(Math.max(edge, 1)).map((i) => length - Math.max(edge, 1) + i)]
        : axesUpTo(length),
    );
    this.format =
      ownFormat(array, options) ??
      chooseFormat(this.items(0, array.offset), array.dtype, array.shape.length > 0, options);
  }

  private items(axis: number, place: number): Item[] {
    const { dtype, data, strides } = this.array;
    if (axis === strides.length) return [dtype.read(data, place)];
    return this.shown[axis].flatMap((index) =>
      index === GAP ? [] : this.items(axis + 1, place + index * strides[axis]),
    );
  }

  /** The text from an axis inward, whose opening bracket is in the column `indent` and which ends by `width`. */
  text(axis: number, place: number, indent: number, width: number): string {
    const { dtype, data, strides } = this.array;
    if (axis === strides.length) return this.format(dtype.read(data, place));
    pollInterrupt();
    const parts = this.shown[axis].map((index) =>
      index === GAP ? "..." : this.text(axis + 1, place + index * strides[axis], indent + 1, width - 1),
    );
    const depth = strides.length - axis - 1;
    if (depth === 0)
      return `[${this.wrapped(parts, indent + 1, width - Math.max(this.separator.trimEnd().length, 1))}]`;
    return `[${parts.join(this.separator.trimEnd() + "\n".repeat(depth) + " ".repeat(indent + 1))}]`;
  }

  private wrapped(words: readonly string[], indent: number, width: number): string {
    const lines: string[] = [];
    let line = " ".repeat(indent);
    const breakLine = (column: number): void => {
      lines.push(line.trimEnd());
      line = " ".repeat(column);
    };
    words.forEach((word, index) => {
      const rows = word.split("\n");
      const wordWidth = rows.reduce((most, row) => Math.max(most, strLength(row)), 0);
      if (line.length > indent && strLength(line) + wordWidth > width) breakLine(indent);
      const column = strLength(line);
      rows.forEach((row, number) => {
        if (number > 0) breakLine(column);
        line += row;
      });
      line += " ".repeat(column + wordWidth - strLength(line)) + (index < words.length - 1 ? this.separator : "");
    });
    return [...lines, line].join("\n").slice(indent);
  }
}

const beingShown = new Set<NDArray>();

/** `np.array2string`. The text is laid out to follow `before` characters, and to leave room for `after`. */
export function arrayText(
  array: NDArray,
  separator: string,
  before: number,
  after: number,
  options: PrintOptions,
): string {
  if (array.size === 0) return "[]";
  if (beingShown.has(array)) return "...";
  enterNested("while getting the repr of an object");
  beingShown.add(array);
  try {
    return new Page(array, separator, options).text(0, array.offset, before, options.lineWidth - after);
  } finally {
    beingShown.delete(array);
    leaveNested();
  }
}

export function arrayStr(array: NDArray, options = printing.options): string {
  if (array.shape.length > 0) return arrayText(array, " ", 0, 0, options);
  return array.dtype.kind === "O" ? str(array.read(0)) : itemText(array.dtype, array.read(0));
}

export function arrayRepr(array: NDArray, options = printing.options): string {
  const { dtype, shape, size } = array;
  const opening = "array(";
  const text = opening + arrayText(array, ", ", opening.length, 1, options);
  const notes: string[] = [];
  if (size > options.threshold || (size === 0 && shape.length > 1)) notes.push(`shape=${tupleText(shape)}`);
  if (size === 0 || ![BOOL, INT64, FLOAT64, COMPLEX128].includes(dtype))
    notes.push(`dtype=${dtype.kind === "U" ? `'${dtype.label}'` : dtype.label}`);
  if (notes.length === 0) return `${text})`;
  const ending = `${notes.join(", ")})`;
  const fits = strLength(text.slice(text.lastIndexOf("\n") + 1)) + ending.length + 2 <= options.lineWidth;
  return `${text},${fits ? " " : `\n${" ".repeat(opening.length)}`}${ending}`;
}
