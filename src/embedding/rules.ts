import type { PyCode } from "../runtime/calls/code.ts";
import type { CompileOptions } from "../runtime/interpreter.ts";
import type { Value } from "../runtime/object.ts";

/** What embedding needs to know about a dialect, which is mostly what its strings are. */
export interface GuestRules {
  /** Compiles source that is JavaScript's text. */
  compile(source: string, options: CompileOptions): PyCode;
  fromText(text: string): Value;
  fromBytes(data: Uint8Array): Value;
  /** What JavaScript gets for a string of any kind. Gives undefined for other values. */
  toText(value: Value): string | Uint8Array | undefined;
}
