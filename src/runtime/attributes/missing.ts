import { attributeError, withFields } from "../exceptions/errors.ts";
import type { PyException } from "../exceptions/exception.ts";
import { PyModule } from "../module.ts";
import type { PyObject, Value } from "../object.ts";
import { PyType } from "../type.ts";
import { strValue, typeName } from "../values.ts";

function subject(object: Value): string {
  if (object instanceof PyType) return `type object '${object.displayName}'`;
  if (!(object instanceof PyModule)) return `'${typeName(object)}' object`;
  const name = strValue(object.dict.get("__name__") ?? 0);
  return name === undefined ? "module" : `module '${name}'`;
}

/** How a dialect words the absence of an attribute. */
export const absenceWording = {
  subject,
  unsetMember,
  nothingToDelete: (object: Value, name: string): PyException =>
    attributeError(`'${typeName(object)}' object has no attribute '${name}'`),
};

export function missingAttribute(object: Value, name: string, ending = ""): PyException {
  return withFields(attributeError(`${absenceWording.subject(object)} has no attribute '${name}'${ending}`), {
    name,
    obj: object,
  });
}

/** For a member of `__slots__` that has no value, CPython names the class in full. */
function unsetMember(object: PyObject, name: string): PyException {
  const { attributes, qualifiedName } = object.type;
  const module = strValue(attributes.get("__module__") ?? 0) ?? "builtins";
  const prefix = module === "builtins" || module === "__main__" ? "" : `${module}.`;
  return withFields(attributeError(`'${prefix}${qualifiedName}' object has no attribute '${name}'`), {
    name,
    obj: object,
  });
}
