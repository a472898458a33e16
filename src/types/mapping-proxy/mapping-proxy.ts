import { dictOf, type PyDict } from "../../runtime/dict.ts";
import { PyObject, type Value } from "../../runtime/object.ts";
import { nativeType, type PyType } from "../../runtime/type.ts";

export class PyMappingProxy extends PyObject {
  declare readonly isMappingProxy: true;
  constructor(
    private readonly source: Value,
    /** For a class's `__dict__`, which is made into a dict only if more is asked of it than single names. */
    private readonly owner: PyType | undefined = undefined,
  ) {
    super();
  }

  get mapping(): Value {
    return this.owner === undefined ? this.source : mirrorOf(this.owner);
  }

  /** Whether `lookUp` can answer for a key. */
  isDirect(key: Value): key is string {
    return this.owner !== undefined && typeof key === "string";
  }

  lookUp(name: string): Value | undefined {
    return this.owner?.ownAttribute(name);
  }
}
export const MappingProxyType = nativeType("mappingproxy", PyMappingProxy, {
  isFinal: true,
  collectionKind: "mapping",
  doc: "A read-only view of a mapping.",
});

function mirrorOf(cls: PyType): PyDict {
  if (cls.mirror === undefined) {
    cls.mirror = dictOf(cls.attributes);
  } else if (cls.mirror.size !== cls.attributes.size) {
    // The class was still being made, or has had another table installed.
    cls.mirror.copyFrom(dictOf(cls.attributes));
  }
  return cls.mirror;
}

/** A class's `__dict__`. It follows whatever `changeClassAttribute` does later. */
export function classProxy(cls: PyType): PyMappingProxy {
  return new PyMappingProxy(cls, cls);
}
