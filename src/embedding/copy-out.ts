/** From Python's values to a parcel. */
import { DictType, PyDict } from "../runtime/dict.ts";
import { memoryError } from "../runtime/exceptions/errors.ts";
import { pollInterrupt } from "../runtime/interrupts.ts";
import { collect } from "../runtime/iteration.ts";
import type { PyObject, Value } from "../runtime/object.ts";
import { ArrayScalar, ShapedArray } from "../runtime/shaped.ts";
import { systemText } from "../runtime/system-text.ts";
import { intValue, None, PyBytes, PyFloat, PyList, PyTuple, typeOf } from "../runtime/values.ts";
import { safeText } from "../tracebacks/summary.ts";
import { PyByteArray } from "../types/bytearray/bytearray.ts";
import { ByteStore } from "../types/bytes/byte-store.ts";
import { SetTable } from "../types/set/table.ts";
import { toBase64 } from "./content.ts";
import { type Cell, type ContainerKind, floatCell, integerCell, type Parcel, type Part } from "./parcel.ts";
import type { GuestRules } from "./rules.ts";

/** About what the receiver will spend on each. */
const CELL_BYTES = 8;
const PART_BYTES = 96;

/** A subclass such as `OrderedDict` may have an order of its own. */
function keysAndValuesOf(dict: PyDict): Value[] {
  if (dict.type !== DictType) return collect(dict).flatMap((key) => [key, dict.get(key) ?? None]);
  const items: Value[] = [];
  dict.forEach((key, value) => void items.push(key, value));
  return items;
}

class Packing {
  private readonly parts: Part[] = [];
  private readonly known = new Map<PyObject, Cell>();
  /** Containers are filled from a queue, so that no depth of nesting overflows the stack. */
  private readonly fillings: (() => void)[] = [];

  constructor(
    private readonly rules: GuestRules,
    private bytesLeft: number,
  ) {}

  pack(value: Value): Parcel {
    const root = this.cellOf(value);
    for (const fill of this.fillings) fill();
    return { root, parts: this.parts };
  }

  private spend(bytes: number): void {
    this.bytesLeft -= bytes;
    if (this.bytesLeft < 0) throw memoryError();
    pollInterrupt();
  }

  private add(part: Part): Cell {
    this.spend(PART_BYTES);
    return ["part", this.parts.push(part) - 1];
  }

  private cellOf(value: Value): Cell {
    this.spend(CELL_BYTES);
    if (value === None) return null;
    if (typeof value === "boolean" || typeof value === "number") return value;
    if (value instanceof PyFloat) return floatCell(value.value);
    if (value instanceof ArrayScalar) return this.cellOf(value.plainValue);
    const integer = intValue(value);
    if (integer !== undefined) return typeof integer === "number" ? integer : this.wideCell(integer);
    const text = this.rules.toText(value);
    if (text !== undefined || typeof value !== "object") return this.textCell(text ?? "");
    const cell = this.known.get(value) ?? this.objectCell(value);
    this.known.set(value, cell);
    return cell;
  }

  private wideCell(integer: bigint): Cell {
    this.spend(integer.toString(32).length);
    return integerCell(integer);
  }

  private textCell(text: string | Uint8Array): Cell {
    this.spend(text.length);
    return typeof text === "string" ? text : this.add({ kind: "bytes", base64: toBase64(text) });
  }

  private objectCell(value: PyObject): Cell {
    if (value instanceof PyList) return this.container("list", () => value.items.slice());
    if (value instanceof PyTuple) return this.container("tuple", () => value.items);
    if (value instanceof PyDict) return this.container("dict", () => keysAndValuesOf(value));
    if (value instanceof SetTable) return this.container("set", () => collect(value));
    if (value instanceof PyBytes || value instanceof PyByteArray) return this.textCell(value.data);
    // The only other store of bytes is an `array.array`.
    if (value instanceof ByteStore) return this.container("list", () => collect(value));
    if (value instanceof ShapedArray) return this.axisCell(value, 0, 0);
    const repr = systemText.toHost(safeText(value, "object", "repr"));
    this.spend(repr.length);
    return this.add({ kind: "object", type: systemText.toHost(typeOf(value).reportedType.name), repr });
  }

  private container(kind: ContainerKind, items: () => readonly Value[]): Cell {
    const cells: Cell[] = [];
    this.fillings.push(() => {
      for (const item of items()) cells.push(this.cellOf(item));
    });
    return this.add({ kind, cells });
  }

  /** `row` counts, in row-major order, the sub-arrays that begin at this axis. */
  private axisCell(array: ShapedArray, axis: number, row: number): Cell {
    if (axis === array.shape.length) return this.cellOf(array.itemAt(row));
    const length = array.shape[axis];
    const cells: Cell[] = [];
    for (let index = 0; index < length; index++) cells.push(this.axisCell(array, axis + 1, row * length + index));
    return this.add({ kind: "list", cells });
  }
}

/** Raises `MemoryError` if the copy would take more than `mostBytes`. */
export function copyOut(value: Value, rules: GuestRules, mostBytes: number): Parcel {
  return new Packing(rules, mostBytes).pack(value);
}
