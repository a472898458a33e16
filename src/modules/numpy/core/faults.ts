/**
 * Floating-point faults. JavaScript has no status flags, so a loop works them out from each result that is not finite.
 */
import { newError } from "../../../runtime/exceptions/errors.ts";
import { FloatingPointErrorType, RuntimeWarningType } from "../../../runtime/exceptions/hierarchy.ts";
import { interpreter } from "../../../runtime/interpreter.ts";
import { PyComplex } from "../../../types/complex/complex.ts";
import { fromLibrary } from "./errors.ts";
import type { Item } from "./storage.ts";

export const DIVIDE_BY_ZERO = 1;
export const OVERFLOW = 2;
export const UNDERFLOW = 4;
export const INVALID = 8;
const NAMES = ["divide by zero", "overflow", "underflow", "invalid value"];

export const faults = {
  raised: 0,
  /** What `seterr` chose for each fault, in the order of their bits. */
  modes: ["warn", "warn", "ignore", "warn"],
  /** Underflow takes a test of its own, which loops make only when it would be reported. */
  watchesUnderflow: false,
};

function hasNaN(item: Item | undefined): boolean {
  return item instanceof PyComplex ? Number.isNaN(item.real) || Number.isNaN(item.imaginary) : Number.isNaN(item);
}

function hasInfinity(item: Item | undefined): boolean {
  if (item instanceof PyComplex) return hasInfinity(item.real) || hasInfinity(item.imaginary);
  return item === Infinity || item === -Infinity;
}

/** `isPole` says whether an infinite result would be an exact one, as that of `1 / 0` is. */
export function noteNotFinite(result: Item, x: Item, y: Item | undefined, isPole: boolean): void {
  if (hasNaN(x) || hasNaN(y)) return;
  if (hasNaN(result)) faults.raised |= INVALID;
  if (hasInfinity(result) && !hasInfinity(x) && !hasInfinity(y)) faults.raised |= isPole ? DIVIDE_BY_ZERO : OVERFLOW;
}

/** Warns of, or raises, whatever has been noted since `faults.raised` was cleared. */
export function reportFaults(operation: string): void {
  const { raised } = faults;
  faults.raised = 0;
  for (let bit = 0; raised >> bit !== 0; bit++) {
    const mode = faults.modes[bit];
    if ((raised & (1 << bit)) === 0 || mode === "ignore") continue;
    const message = `${NAMES[bit]} encountered in ${operation}`;
    if (mode === "raise") throw newError(FloatingPointErrorType, message);
    if (mode === "warn") interpreter.services.warn(RuntimeWarningType, message);
    else fromLibrary("_settings", "_hand_over").call(mode, NAMES[bit], message, raised);
  }
}
