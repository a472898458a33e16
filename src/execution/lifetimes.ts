/** What code calls that cares when objects die: see `compiler/lower/lifetimes.ts`. */
import type { PyCode } from "../runtime/calls/code.ts";
import { callingFunction, DEPTH, registers, sites } from "../runtime/frames.ts";
import { collectGarbage } from "../runtime/lifetimes/collection.ts";
import { finalizeLater } from "../runtime/lifetimes/finalizers.ts";
import { finalizeResumable } from "../types/generator/owned.ts";
import type { Resumable } from "../types/generator/resumable.ts";
import { loaded } from "./attributes.ts";

/** A collection takes many milliseconds, so a statement in a loop soon stops starting one. */
const COLLECTIONS_PER_STATEMENT = 8;

const collectionCounts = new WeakMap<PyCode, Map<number, number>>();

/** Its many arguments overwrite the registers in which V8 passed those of earlier calls. */
export function wipe(): void {
  loaded.receiver = undefined;
}

export function collectDropped(): void {
  const code = callingFunction()?.code;
  if (code === undefined) return;
  const counts = collectionCounts.get(code) ?? new Map<number, number>();
  const site = sites[registers[DEPTH]];
  const count = counts.get(site) ?? 0;
  if (count === COLLECTIONS_PER_STATEMENT) return;
  collectionCounts.set(code, counts.set(site, count + 1));
  collectGarbage();
}

export function finalizedWhenDropped(resumable: Resumable): Resumable {
  finalizeLater(resumable, finalizeResumable);
  return resumable;
}
