import type { Invocation } from "../program/invocation.ts";
import type { FunctionTable } from "../runtime/define/builtin-function.ts";
import type { MethodTable } from "../runtime/define/methods.ts";
import type { NativeModule } from "../runtime/define/native-module.ts";
import type { Value } from "../runtime/object.ts";

/** What one area of the language contributes to a dialect. */
export interface DialectPart {
  /** Runs before anything else. It replaces the rules in which this dialect differs from the shared code's, which are 3.13's. */
  prepare?(): void;
  /** Runs once chunks can be loaded, and before `sys` has its facts. */
  configure?(invocation: Invocation): void;
  /** Installed at start-up, in order. A later table overrides an earlier one. */
  readonly tables?: readonly MethodTable[];
  /** Functions for the `builtins` module. */
  readonly functions?: FunctionTable;
  /** Classes and constants for the `builtins` module. */
  readonly values?: Readonly<Record<string, Value>>;
  /** Modules that are part of the core, because start-up or the built-in types need them. */
  readonly modules?: readonly NativeModule[];
  /** Modules that are in chunks, by name: see `runtime/chunks.ts`. */
  readonly lazyModules?: Readonly<Record<string, () => NativeModule>>;
}

export interface Dialect {
  readonly parts: readonly DialectPart[];
}
