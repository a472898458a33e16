import type { FunctionTable } from "../runtime/define/builtin-function.ts";
import type { MethodTable } from "../runtime/define/methods.ts";
import type { NativeModule } from "../runtime/define/native-module.ts";
import type { Value } from "../runtime/object.ts";

/** What one area of the language contributes to a dialect. */
export interface DialectPart {
  /** Installed at start-up. */
  readonly tables?: readonly MethodTable[];
  /** Functions for the `builtins` module. */
  readonly functions?: FunctionTable;
  /** Classes and constants for the `builtins` module. */
  readonly values?: Readonly<Record<string, Value>>;
  readonly modules?: readonly NativeModule[];
}
