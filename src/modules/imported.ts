/** What native code takes from other modules, most of which are Python. */

import { callMethod, getAttribute } from "../runtime/attributes/get.ts";
import { interpreter } from "../runtime/interpreter.ts";
import type { Value } from "../runtime/object.ts";

export function imported(module: string, name: string): Value {
  return getAttribute(interpreter.services.importModule(module), name);
}

export function callImported(module: string, name: string, ...args: Value[]): Value {
  return callMethod(interpreter.services.importModule(module), name, ...args);
}
