/** The names that `dir` lists. */

import { currentLocals } from "../../../builtins/scope.ts";
import { callMethod, findAttribute } from "../../../runtime/attributes/get.ts";
import { ownNames } from "../../../runtime/attributes/storage.ts";
import { str } from "../../../runtime/conversions.ts";
import { PyDict } from "../../../runtime/dict.ts";
import { typeError } from "../../../runtime/exceptions/errors.ts";
import { collect } from "../../../runtime/iteration.ts";
import { PyModule } from "../../../runtime/module.ts";
import type { Value } from "../../../runtime/object.ts";
import { PyType } from "../../../runtime/type.ts";
import { PyList, typeName } from "../../../runtime/values.ts";
import { classDirectory, instanceDirectory, sortedNames } from "../../../types/object/directory.ts";
import { callIfOffered, isOldInstance } from "./old-classes.ts";

function moduleNames(module: PyModule): PyList {
  const namespace = findAttribute(module, "__dict__");
  if (namespace instanceof PyDict) return new PyList(collect(namespace));
  throw typeError(`${str(module.dict.get("__name__") ?? "?")}.__dict__ is not a dictionary`);
}

function defaultNames(value: Value): PyList {
  if (value instanceof PyModule) return moduleNames(value);
  if (value instanceof PyType) return classDirectory(value);
  const names = isOldInstance(value)
    ? [...ownNames(value), ...classDirectory(value.type).items]
    : instanceDirectory(value).items;
  const listed = ["__members__", "__methods__"]
    .map((name) => findAttribute(value, name))
    .flatMap((extra) => (extra instanceof PyList ? collect(extra) : []));
  return new PyList([...new Set([...names, ...listed.filter((name) => typeof name === "string")])]);
}

/** `dir()`. */
export function dirOfScope(): PyList {
  const names = callMethod(currentLocals(), "keys");
  if (!(names instanceof PyList))
    throw typeError(`dir(): expected keys() of locals to be a list, not '${typeName(names)}'`);
  return sortedNames(names);
}

/** `dir(value)`. */
export function dirOf(value: Value): PyList {
  const names = callIfOffered(value, "__dir__") ?? defaultNames(value);
  if (!(names instanceof PyList)) throw typeError(`__dir__() must return a list, not ${typeName(names)}`);
  return sortedNames(names);
}
