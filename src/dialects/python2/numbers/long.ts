/**
 * `long`. An integer that needs more than 64 bits can be nothing else, and is a bare bigint, so that what shared code
 * computes has the right type. A smaller one has to be told from an `int`, and is a `PyLong`.
 */
import type { Int, Value } from "../../../runtime/object.ts";
import { primitiveType } from "../../../runtime/type.ts";
import { intValue, PyInt } from "../../../runtime/values.ts";

export const MAX_INT = 2n ** 63n - 1n;
export const MIN_INT = -(2n ** 63n);

/** A `long` that an `int` could hold, or an instance of a subclass of `long`. */
export class PyLong extends PyInt {
  declare readonly isLong: true;
}

export function exceedsInt(value: Int): boolean {
  return typeof value === "bigint" && (value > MAX_INT || value < MIN_INT);
}

export function longOf(value: Int): Value {
  return exceedsInt(value) ? value : new PyLong(value);
}

/** The integer in a `long` or a subclass instance. */
export function longValue(value: Value): Int | undefined {
  if (typeof value === "bigint") return exceedsInt(value) ? value : undefined;
  return value instanceof PyLong ? value.value : undefined;
}

export function isLong(value: Value): boolean {
  return longValue(value) !== undefined;
}

/** The integer in an `int`, a `bool` or a subclass instance, but not in a `long`. */
export function plainIntValue(value: Value): Int | undefined {
  if (typeof value === "number") return value;
  return isLong(value) ? undefined : intValue(value);
}

export const LongType = primitiveType("long", PyLong, longValue, {
  doc: "A whole number of any size. long(x) converts a number or text; long(text, base) reads digits in that base.",
});

/** The integer in an exact `int` or `long`. */
export function exactInteger(value: Value): Int | undefined {
  if (typeof value === "number" || typeof value === "bigint") return value;
  return value instanceof PyLong && value.type === LongType ? value.value : undefined;
}
