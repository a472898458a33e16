/**
 * The stack of running Python functions.
 *
 * A call allocates no frame and has no `try`. It notes its function at its depth, and notes a site before anything
 * that can raise. An exception leaves all that in place, and whoever catches it reads the traceback from here and
 * then resets the depth: see `caught`.
 */
import { DEPTH_REGISTER, LIMIT_REGISTER } from "../compiler/unit.ts";
import type { PyFunction } from "./calls/function.ts";
import type { PyException } from "./exceptions/exception.ts";
import type { Value } from "./object.ts";

/** The most frames there can be, whatever the recursion limit. */
const MAX_DEPTH = 1_000_000;

export const DEPTH = DEPTH_REGISTER;
/** The depth past which a call takes the slow path. Another thread gets attention by storing a negative signal here. */
export const LIMIT = LIMIT_REGISTER;
export const registers = new Int32Array(
  typeof SharedArrayBuffer === "undefined" ? new ArrayBuffer(8) : new SharedArrayBuffer(8),
);

/** The site that each frame last noted. The outermost frame has depth 1. Pages that no frame reaches cost nothing. */
export const sites = new Int32Array(MAX_DEPTH + 2);
/** It starts with room, since a store that has ever had to grow an array stays slower. */
export const functions: (PyFunction | undefined)[] = Array.from({ length: 64 }, () => undefined);

/** A frame's local variables, published just before a call that may want them, such as `locals()` or `eval`. */
export interface PublishedLocals {
  readonly depth: number;
  readonly site: number;
  readonly owner: PyFunction | undefined;
  /** The mapping of a module or class body, or else a new dict of the variables. */
  readonly mapping: Value;
}

interface ThreadState {
  /** The exception being handled: `sys.exception()`. */
  handled: PyException | undefined;
  recursionLimit: number;
  /** How deep native code has recursed, as in the `repr` of nested lists. */
  nativeDepth: number;
  published: PublishedLocals | undefined;
}

export const thread: ThreadState = { handled: undefined, recursionLimit: 1000, nativeDepth: 0, published: undefined };

export function depthLimit(): number {
  return Math.min(thread.recursionLimit, MAX_DEPTH);
}

export function setRecursionLimit(limit: number): void {
  thread.recursionLimit = limit;
  // A signal that is waiting must not be lost. Answering it stores the new limit.
  if (registers[LIMIT] >= 0) registers[LIMIT] = depthLimit();
}
setRecursionLimit(thread.recursionLimit);

/** The function that called the running builtin, or one of its callers. */
export function callingFunction(levelsUp = 0): PyFunction | undefined {
  const depth = registers[DEPTH] - levelsUp;
  return depth > 0 ? functions[depth] : undefined;
}

/** The local variables of the function that called the running builtin, if it published them for this call. */
export function callingLocals(): Value | undefined {
  const depth = registers[DEPTH];
  const { published } = thread;
  const isCurrent = published?.depth === depth && published.site === sites[depth];
  return isCurrent && published.owner === functions[depth] ? published.mapping : functions[depth]?.namespace;
}
