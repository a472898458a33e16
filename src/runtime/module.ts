import { PyDict } from "./dict.ts";
import { PyObject } from "./object.ts";
import { nativeType } from "./type.ts";
import { None } from "./values.ts";

export class PyModule extends PyObject {
  override readonly dict: PyDict = new PyDict();
}
export const ModuleType = nativeType("module", PyModule, {
  hasDict: true,
  hasWeakReferences: true,
  doc: "A namespace that can be imported.",
});

export const moduleRules = { blankAttributes: ["__package__", "__loader__", "__spec__"] };

export function newModule(name: string, doc?: string): PyModule {
  const module = new PyModule();
  module.dict.set("__name__", name);
  module.dict.set("__doc__", doc ?? None);
  for (const key of moduleRules.blankAttributes) module.dict.set(key, None);
  return module;
}
