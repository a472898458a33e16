import { dictOf } from "../runtime/dict.ts";
import { systemError } from "../runtime/exceptions/errors.ts";
import type { Value } from "../runtime/object.ts";
import { PyType, TypeType } from "../runtime/type.ts";
import { PyTuple } from "../runtime/values.ts";

/** An exception class of a native module. As in CPython it is an ordinary class, which a program may change. */
export function errorClass(module: string, name: string, ...bases: Value[]): PyType {
  const made = TypeType.call(name, new PyTuple(bases), dictOf([["__module__", module]]));
  if (made instanceof PyType) return made;
  throw systemError(`${module}.${name} is not a class`);
}
