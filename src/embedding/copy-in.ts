/** From a parcel to Python's values. */
import { PyDict } from "../runtime/dict.ts";
import type { Value } from "../runtime/object.ts";
import { None, narrow, PyFloat, PyList, tupleOf } from "../runtime/values.ts";
import { frozenSetOf, PySet } from "../types/set/set.ts";
import { fromBase64 } from "./content.ts";
import { type Cell, integerOf, type Parcel, type Part } from "./parcel.ts";
import type { GuestRules } from "./rules.ts";

type MakeFunction = (number: number, name: string) => Value;

const EMPTY = { list: () => new PyList([]), set: () => new PySet(), dict: () => new PyDict() };

class Unpacking {
  private readonly made: (Value | undefined)[] = [];
  /** A mutable container is made empty and filled later, so that it can hold itself. */
  private readonly fillings: (() => void)[] = [];

  constructor(
    private readonly parcel: Parcel,
    private readonly rules: GuestRules,
    private readonly makeFunction: MakeFunction,
  ) {}

  unpack(): Value {
    const root = this.valueOf(this.parcel.root);
    for (const fill of this.fillings) fill();
    return root;
  }

  private valueOf(cell: Cell): Value {
    if (cell === null) return None;
    if (typeof cell === "boolean") return cell;
    if (typeof cell === "number") return Number.isSafeInteger(cell) ? cell : new PyFloat(cell);
    if (typeof cell === "string") return this.rules.fromText(cell);
    if (cell[0] === "int") return narrow(integerOf(cell[1]));
    if (cell[0] === "float") return new PyFloat(Number(cell[1]));
    const value = this.made[cell[1]] ?? this.make(this.parcel.parts[cell[1]]);
    this.made[cell[1]] = value;
    return value;
  }

  private make(part: Part): Value {
    if (part.kind === "bytes") return this.rules.fromBytes(fromBase64(part.base64));
    if (part.kind === "function") return this.makeFunction(part.number, part.name);
    if (part.kind === "object") return this.rules.fromText(part.repr);
    const items = (): Value[] => part.cells.map((cell) => this.valueOf(cell));
    if (part.kind === "tuple") return tupleOf(items());
    if (part.kind === "frozenset") return frozenSetOf(items());
    const container = EMPTY[part.kind]();
    this.fillings.push(() => fill(container, items()));
    return container;
  }
}

function fill(container: PyList | PySet | PyDict, items: Value[]): void {
  if (container instanceof PyList) container.items = items;
  else if (container instanceof PySet) for (const item of items) container.addKey(item);
  else for (let index = 0; index < items.length; index += 2) container.set(items[index], items[index + 1]);
}

export function copyIn(parcel: Parcel, rules: GuestRules, makeFunction: MakeFunction): Value {
  return new Unpacking(parcel, rules, makeFunction).unpack();
}
