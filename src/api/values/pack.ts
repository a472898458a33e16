/** From JavaScript's values to a parcel. */
import { toBase64 } from "../../embedding/content.ts";
import {
  type Cell,
  type ContainerKind,
  floatCell,
  integerCell,
  type Parcel,
  type Part,
} from "../../embedding/parcel.ts";
import { classOf, type HostFunction, isBytes, isFunction, isPlainObject } from "../validation.ts";
import { PythonObject } from "./python-object.ts";

const isMap = (value: object): value is Map<unknown, unknown> => classOf(value) === "Map";
const isSet = (value: object): value is Set<unknown> => classOf(value) === "Set";
const isTypedArray = (value: object): value is Iterable<number | bigint> =>
  ArrayBuffer.isView(value) && Symbol.iterator in value;

function refusal(value: unknown, purpose = "copied into Python"): TypeError {
  const name = value instanceof PythonObject ? "PythonObject" : (Object(value).constructor?.name ?? classOf(value));
  return new TypeError(`a value of the type ${name} cannot be ${purpose}`);
}

/** The functions that a guest may call, by number. */
export class HostFunctions {
  private readonly numbers = new Map<HostFunction, number>();
  private readonly list: HostFunction[] = [];

  numberOf(callable: HostFunction): number {
    const number = this.numbers.get(callable) ?? this.list.push(callable) - 1;
    this.numbers.set(callable, number);
    return number;
  }

  at(number: number): HostFunction | undefined {
    return this.list.at(number);
  }

  get isEmpty(): boolean {
    return this.list.length === 0;
  }
}

class Packing {
  private readonly parts: Part[] = [];
  /** An array that is also used as a key is copied twice, since a key must be a tuple. */
  private readonly known = { value: new Map<unknown, Cell>(), key: new Map<unknown, Cell>() };
  private readonly fillings: (() => void)[] = [];

  constructor(private readonly functions: HostFunctions) {}

  pack(value: unknown): Parcel {
    const root = this.cellOf(value, "value");
    for (const fill of this.fillings) fill();
    return { root, parts: this.parts };
  }

  private cellOf(value: unknown, role: "key" | "value"): Cell {
    if (value === null || value === undefined) return null;
    if (typeof value === "boolean" || typeof value === "string") return value;
    if (typeof value === "number")
      return Number.isSafeInteger(value) && !Object.is(value, -0) ? value : floatCell(value);
    if (typeof value === "bigint") return integerCell(value);
    if (typeof value !== "object" && typeof value !== "function") throw refusal(value);
    const cell: Cell = this.known[role].get(value) ?? ["part", this.parts.push(this.partOf(value, role)) - 1];
    this.known[role].set(value, cell);
    return cell;
  }

  private partOf(value: object, role: "key" | "value"): Part {
    if (isFunction(value)) {
      return { kind: "function", number: this.functions.numberOf(value), name: String(value.name || "function") };
    }
    if (isBytes(value)) return { kind: "bytes", base64: toBase64(value) };
    if (Array.isArray(value)) {
      const kind = role === "key" || Object.isFrozen(value) ? "tuple" : "list";
      return this.container(kind, value, (item) => [this.cellOf(item, role)]);
    }
    if (isSet(value))
      return this.container(role === "key" ? "frozenset" : "set", value, (item) => [this.cellOf(item, "key")]);
    if (role === "key") throw refusal(value, "a key or an item of a set in Python");
    if (isTypedArray(value)) {
      const areFloats = classOf(value).startsWith("Float");
      return this.container("list", value, (item) => [areFloats ? floatCell(Number(item)) : this.cellOf(item, role)]);
    }
    if (!isMap(value) && !isPlainObject(value)) throw refusal(value);
    const entries: Iterable<[unknown, unknown]> = isMap(value) ? value : Object.entries(value);
    return this.container("dict", entries, ([key, item]) => [this.cellOf(key, "key"), this.cellOf(item, "value")]);
  }

  private container<Item>(kind: ContainerKind, items: Iterable<Item>, cellsOf: (item: Item) => Cell[]): Part {
    const cells: Cell[] = [];
    this.fillings.push(() => {
      for (const item of items) cells.push(...cellsOf(item));
    });
    return { kind, cells };
  }
}

/** Throws a `TypeError` for a value that Python has no counterpart of. */
export function pack(value: unknown, functions: HostFunctions): Parcel {
  return new Packing(functions).pack(value);
}
