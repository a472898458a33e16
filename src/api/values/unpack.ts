/** From a parcel to JavaScript's values. */
import { fromBase64 } from "../../embedding/content.ts";
import { type Cell, integerOf, type Parcel, type Part } from "../../embedding/parcel.ts";
import { PythonObject } from "./python-object.ts";

/** Unlike an assignment, this makes a key even of `__proto__`. */
export function defineKey(target: object, key: string, value: unknown): void {
  if (key in target)
    Object.defineProperty(target, key, { value, writable: true, enumerable: true, configurable: true });
  else Reflect.set(target, key, value);
}

function emptyFor(part: Part): object {
  if (part.kind === "bytes") return fromBase64(part.base64);
  if (part.kind === "object") return new PythonObject(part.type, part.repr);
  if (part.kind === "function" || part.kind === "list" || part.kind === "tuple") return [];
  if (part.kind !== "dict") return new Set();
  return part.cells.every((cell, index) => index % 2 === 1 || typeof cell === "string") ? {} : new Map();
}

function itemOf(cell: Cell, objects: readonly object[]): unknown {
  if (cell === null || typeof cell !== "object") return cell;
  if (cell[0] === "part") return objects[cell[1]];
  return cell[0] === "int" ? integerOf(cell[1]) : Number(cell[1]);
}

const STEPS_PER_PAUSE = 64;

/**
 * Pauses now and then. A guest chooses the keys, and keys that collide in V8's tables take quadratic time, so whoever
 * must stay responsive does this a little at a time.
 */
export function* unpacking({ root, parts }: Parcel): Generator<undefined, unknown> {
  const objects: object[] = [];
  for (const part of parts) if (objects.push(emptyFor(part)) % STEPS_PER_PAUSE === 0) yield;
  let steps = 0;
  for (const [number, part] of parts.entries()) {
    if (!("cells" in part)) continue;
    const target = objects[number];
    for (let index = 0; index < part.cells.length; index++) {
      const item = itemOf(part.cells[index], objects);
      if (Array.isArray(target)) target.push(item);
      else if (target instanceof Set) target.add(item);
      else if (target instanceof Map) target.set(item, itemOf(part.cells[++index], objects));
      else defineKey(target, String(item), itemOf(part.cells[++index], objects));
      if (++steps % STEPS_PER_PAUSE === 0) yield;
    }
    if (part.kind === "tuple") Object.freeze(target);
  }
  return itemOf(root, objects);
}

export function unpack(parcel: Parcel): unknown {
  const steps = unpacking(parcel);
  for (let step = steps.next(); ; step = steps.next()) if (step.done) return step.value;
}
