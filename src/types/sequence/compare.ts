import { enterNested, leaveNested } from "../../runtime/limits.ts";
import type { Value } from "../../runtime/object.ts";
import { type Comparison, compare, EQUAL, isEqual, NOT_EQUAL, sameOrEqual } from "../../runtime/operators/compare.ts";

/** A list or a tuple. A list's `items` must be read again after any comparison, which may have changed it. */
export interface Sequence {
  readonly items: readonly Value[];
}

/** Lexicographic order: the first pair of items that differ decides, and failing that the lengths do. */
export function compareSequences(operator: Comparison, left: Sequence, right: Sequence): Value {
  const shared = Math.min(left.items.length, right.items.length);
  for (let i = 0; i < shared; i++) {
    const a = left.items[i];
    const b = right.items[i];
    if (typeof a === "number" && typeof b === "number") {
      if (a !== b) return operator.holds(a < b ? -1 : 1);
    } else if (a !== b) {
      if (typeof a === "string" && typeof b === "string") return decide(operator, a, b);
      return compareFrom(i, operator, left, right);
    }
  }
  return operator.holds(left.items.length - right.items.length);
}

function decide(operator: Comparison, left: Value, right: Value): Value {
  return operator === EQUAL || operator === NOT_EQUAL ? operator === NOT_EQUAL : compare(operator, left, right);
}

/** The rest of a comparison that may recurse or run Python code. */
function compareFrom(start: number, operator: Comparison, left: Sequence, right: Sequence): Value {
  enterNested("in comparison");
  try {
    let i = start;
    while (i < left.items.length && i < right.items.length && sameOrEqual(left.items[i], right.items[i])) i++;
    if (i < left.items.length && i < right.items.length) return decide(operator, left.items[i], right.items[i]);
    return operator.holds(left.items.length - right.items.length);
  } finally {
    leaveNested();
  }
}

/** The first position from `start` up to `stop` whose item is or equals the wanted one, or -1. */
export function findItem(sequence: Sequence, wanted: Value, start: number, stop: number): number {
  if (typeof wanted === "number") return findInteger(sequence, wanted, start, stop);
  for (let i = start; i < stop && i < sequence.items.length; i++) {
    const item = sequence.items[i];
    if (item === wanted) return i;
    if ((typeof item !== "string" || typeof wanted !== "string") && isEqual(item, wanted)) return i;
  }
  return -1;
}

/** A loop of its own, so that V8 sees only numbers compared there. */
function findInteger(sequence: Sequence, wanted: number, start: number, stop: number): number {
  for (let i = start; i < stop && i < sequence.items.length; i++) {
    const item = sequence.items[i];
    if (typeof item === "number" ? item === wanted : isEqual(item, wanted)) return i;
  }
  return -1;
}

/** Beyond the end of any sequence. */
export const NO_STOP = 2 ** 30 - 1;

export function hasItem(sequence: Sequence, wanted: Value): boolean {
  return findItem(sequence, wanted, 0, NO_STOP) >= 0;
}

export function countItem(sequence: Sequence, wanted: Value): number {
  let count = 0;
  for (let i = findItem(sequence, wanted, 0, NO_STOP); i >= 0; i = findItem(sequence, wanted, i + 1, NO_STOP)) count++;
  return count;
}
