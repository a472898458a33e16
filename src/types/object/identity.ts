import { identityOf } from "../../runtime/hash.ts";
import { PyObject, type Value } from "../../runtime/object.ts";

import { CopiedFloat } from "../list/unboxed.ts";

const NUMBERED_INTS = 2 ** 40;
const primitiveIdentities = new Map<Value, number>();

/** Equal primitives are one object. Most ints get an address by arithmetic, in a range that no other object uses. */
export function idOf(value: Value): number {
  // It goes by a key of its value that no string of a program is likely to share.
  if (value instanceof CopiedFloat) return idOf(`\ud800${value.value}`);
  if (typeof value === "object") return identityOf(value);
  if (typeof value === "number" && Math.abs(value) < NUMBERED_INTS) return (2 * NUMBERED_INTS + value) * 32;
  const identity = primitiveIdentities.get(value) ?? identityOf(new PyObject());
  primitiveIdentities.set(value, identity);
  return identity;
}
