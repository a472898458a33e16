/** Looking names up in a namespace, which a program may have made of any mapping. */

import type { PyDict } from "./dict.ts";
import { isExactDict } from "./exact.ts";
import { attempt } from "./exceptions/catching.ts";
import { KeyErrorType } from "./exceptions/hierarchy.ts";
import { interpreter } from "./interpreter.ts";
import { PyModule } from "./module.ts";
import type { Value } from "./object.ts";
import { getItem } from "./operators/items.ts";

export function builtinsOf(globals: PyDict): Value {
  const builtins = globals.get("__builtins__") ?? interpreter.services.builtins;
  return builtins instanceof PyModule ? builtins.dict : builtins;
}

export function findInMapping(mapping: Value, name: string): Value | undefined {
  return isExactDict(mapping) ? mapping.get(name) : attempt(() => getItem(mapping, name), KeyErrorType);
}
