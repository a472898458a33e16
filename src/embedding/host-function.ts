import { Builtin } from "../runtime/define/builtin.ts";
import { BuiltinFunction } from "../runtime/define/builtin-function.ts";
import type { Value } from "../runtime/object.ts";

const DESCRIPTION = { signature: "*args", doc: "A function of the JavaScript program that runs this one." };

/** What Python sees of one of the host's functions. `call` is given the tuple of arguments. */
export function hostFunction(name: string, call: (args: Value) => Value): Value {
  return new BuiltinFunction(new Builtin(name, name, DESCRIPTION), call);
}
