/**
 * Switches the compiler to code that a program can watch through `f_locals`, `sys.settrace` and `sys.setprofile`.
 * That code is several times slower, so this happens only when a program shows that it may want them.
 */
import { compiling } from "../compiler/compile.ts";
import { support } from "../execution/support.ts";
import { lowerObserved } from "./lowering.ts";
import { observedSupport } from "./support.ts";

export function startObserving(): void {
  Object.assign(support, observedSupport);
  compiling.lowerObserved = lowerObserved;
}
