import type { PyDict } from "./dict.ts";
import type { PyType } from "./type.ts";

/** A number while it is a safe integer, a bigint beyond. Never -0, and never a bigint that a number could hold. */
export type Int = number | bigint;

/** Any Python value. `undefined` is never one: it stands for "absent", "unbound" and "exhausted". */
export type Value = Int | boolean | string | PyObject;

/** The names of a call's keyword arguments. Their values are the last of its arguments, in the same order. */
export type Keywords = readonly string[];
export const NO_KEYWORDS: Keywords = [];

export type OperatorSlot = (this: PyObject, other: Value) => Value;

/**
 * The root of every value that is not a JavaScript primitive.
 *
 * Each class has one prototype, and what the class says about a name or an operator is cached there under a prefixed
 * key, so that V8's inline caches do Python's lookups. The slots are filled on first use: see `operators/slots.ts`.
 * It must have no constructor and no stored field: see `scripts/flatten-classes.js`.
 */
export class PyObject {
  declare readonly type: PyType;
  /** Where the attributes live once a program has asked for `__dict__`. Until then they are `$` properties. */
  declare dict: PyDict | undefined;
  declare identity: number | undefined;
  /** The second item of the pair that `nextPair` last produced. */
  declare second: Value;

  [attribute: `$${string}`]: Value | undefined;
  /** See `attributes/keys.ts`. */
  [computed: `g$${string}`]: Value | undefined;
  [writable: `w$${string}` | `s$${string}`]: boolean | undefined;
  /** A `__slots__` member that compiled code must not read directly. */
  [member: `hidden$${string}`]: Value | undefined;
  [operator: `op$${string}`]: OperatorSlot;

  declare slotCall: (args: Value[], keywords: Keywords) => Value;
  declare slotNext: () => Value | undefined;
  declare slotIterate: () => PyObject;
  declare slotHash: () => number;
  declare slotTruth: () => boolean;
  declare slotLength: () => number;
  declare slotContains: (item: Value) => boolean;
  declare slotGetItem: (key: Value) => Value;
  declare slotSetItem: (key: Value, value: Value) => void;

  /** Calls with a few positional arguments. Never spread an array of the program's into this: use `callWith`. */
  call(...args: Value[]): Value {
    return this.callWith(args, NO_KEYWORDS);
  }

  /** Calls with any arguments. The callee may keep or change `args`, so pass an array that nothing else holds. */
  callWith(args: Value[], keywords: Keywords): Value {
    return this.slotCall(args, keywords);
  }

  /** An iterator's next item, or undefined when it has no more. */
  next(): Value | undefined {
    return this.slotNext();
  }

  /** Iterators of pairs may offer this, so that `for a, b in ...` makes no tuple: returns `a`, sets `second`. */
  nextPair?(): Value | undefined;
}
