import type { PyDict } from "../runtime/dict.ts";
import type { Value } from "../runtime/object.ts";

const originals = new Map<Value, Value>();

/** Notes what the builtins are, the first time it is called. */
export function rememberBuiltins(builtins: PyDict): void {
  if (originals.size > 0) return;
  builtins.forEach((name, value) => {
    originals.set(name, value);
  });
}

/** What a builtin's name meant at start-up. A shortcut for a builtin is taken only for this very object. */
export function originalBuiltin(name: string): Value | undefined {
  return originals.get(name);
}
