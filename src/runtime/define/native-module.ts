import { newModule, type PyModule } from "../module.ts";
import type { Value } from "../object.ts";
import { builtinFunction, type FunctionTable } from "./builtin-function.ts";
import type { MethodTable } from "./methods.ts";

/** A module written in TypeScript. Nothing in it is made until it is imported. */
export interface NativeModule {
  readonly name: string;
  readonly doc: string;
  readonly functions?: FunctionTable;
  /** The tables of the types that it defines. */
  readonly tables?: readonly MethodTable[];
  /** Its classes and constants. */
  values?(module: PyModule): Record<string, Value>;
}

export function instantiateModule(definition: NativeModule): PyModule {
  const module = newModule(definition.name, definition.doc);
  for (const table of definition.tables ?? []) table.install();
  for (const [name, entry] of Object.entries(definition.functions ?? {})) {
    const made = builtinFunction(name, entry, definition.name);
    made.self = module;
    module.dict.set(name, made);
  }
  for (const [name, value] of Object.entries(definition.values?.(module) ?? {})) module.dict.set(name, value);
  return module;
}
