import { dictOf } from "../../runtime/dict.ts";
import { PyObject, type Value } from "../../runtime/object.ts";
import { nativeType, type PyType } from "../../runtime/type.ts";

export class PyMappingProxy extends PyObject {
  declare readonly isMappingProxy: true;
  constructor(readonly mapping: Value) {
    super();
  }
}
export const MappingProxyType = nativeType("mappingproxy", PyMappingProxy, {
  isFinal: true,
  collectionKind: "mapping",
  doc: "A read-only view of a mapping.",
});

/** A class's `__dict__`. It follows whatever `changeClassAttribute` does later. */
export function classProxy(cls: PyType): PyMappingProxy {
  if (cls.mirror === undefined) {
    cls.mirror = dictOf(cls.attributes);
  } else if (cls.mirror.size !== cls.attributes.size) {
    // The class was still being made, or has had another table installed.
    cls.mirror.copyFrom(dictOf(cls.attributes));
  }
  return new PyMappingProxy(cls.mirror);
}
