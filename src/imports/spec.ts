/** `module.__spec__`. Its attributes are ordinary ones, since programs may change them or make their own specs. */
import { getAttribute } from "../runtime/attributes/get.ts";
import { setAttribute } from "../runtime/attributes/set.ts";
import { setOwn } from "../runtime/attributes/storage.ts";
import { isTrue, repr, str } from "../runtime/conversions.ts";
import { methods } from "../runtime/define/methods.ts";
import { PyObject, type Value } from "../runtime/object.ts";
import { isEqual } from "../runtime/operators/compare.ts";
import { classFor, nativeType } from "../runtime/type.ts";
import { None, NotImplemented, PyList } from "../runtime/values.ts";

/** What marks the `.pyc` files that Amphis can read. It only writes one when `py_compile` asks. */
export const CACHE_TAG = "amphis-313";

export class ModuleSpec extends PyObject {
  /** Whether `origin` is a path, and so becomes the module's `__file__`. */
  hasLocation = false;
}
export const ModuleSpecType = nativeType("ModuleSpec", ModuleSpec, {
  module: "_frozen_importlib",
  hasDict: true,
  hasWeakReferences: true,
  doc: "Where a module is, and what loads it.",
});

function initialise(spec: ModuleSpec, name: Value, loader: Value, origin: Value, locations: Value, state: Value): void {
  const attributes = { name, loader, origin, loader_state: state, submodule_search_locations: locations, cached: None };
  for (const [key, value] of Object.entries(attributes)) setOwn(spec, key, value);
}

/** `folders` is given for a package. */
export function newSpec(name: string, loader: Value, origin: Value, folders?: string[]): ModuleSpec {
  const spec = new ModuleSpec();
  initialise(spec, name, loader, origin, folders === undefined ? None : new PyList(folders), None);
  return spec;
}

export function parentName(name: string): string {
  return name.slice(0, Math.max(name.lastIndexOf("."), 0));
}

export function isPackageSpec(spec: Value): boolean {
  return getAttribute(spec, "submodule_search_locations") !== None;
}

/** Gives a module the attributes that its spec implies. */
export function describeModule(module: Value, spec: Value): void {
  const attributes: Record<string, Value> = {
    __loader__: getAttribute(spec, "loader"),
    __package__: getAttribute(spec, "parent"),
    __spec__: spec,
  };
  if (isPackageSpec(spec)) attributes.__path__ = getAttribute(spec, "submodule_search_locations");
  if (isTrue(getAttribute(spec, "has_location"))) {
    attributes.__file__ = getAttribute(spec, "origin");
    attributes.__cached__ = getAttribute(spec, "cached");
  }
  for (const [name, value] of Object.entries(attributes)) setAttribute(module, name, value);
}

const DEFINING_ATTRIBUTES = ["name", "loader", "origin", "submodule_search_locations"];

export const specMethods = methods(ModuleSpecType, () => ({
  __new__: { signature: "*args, **kwargs", create: (cls) => new (classFor(cls, ModuleSpec))() },
  __init__: {
    signature: "name, loader, *, origin=None, loader_state=None, is_package=None",
    call(spec, name, loader, origin, state, isPackage) {
      initialise(spec, name, loader, origin, isTrue(isPackage) ? new PyList([]) : None, state);
      return None;
    },
  },
  __repr__: {
    call(spec) {
      const shown = DEFINING_ATTRIBUTES.filter((name) => name === "loader" || getAttribute(spec, name) !== None);
      return `${spec.type.name}(${shown.map((name) => `${name}=${repr(getAttribute(spec, name))}`).join(", ")})`;
    },
  },
  __eq__: {
    call(spec, other) {
      if (!(other instanceof ModuleSpec)) return NotImplemented;
      return DEFINING_ATTRIBUTES.every((name) => isEqual(getAttribute(spec, name), getAttribute(other, name)));
    },
  },
  __hash__: { value: None },
  parent: {
    doc: "The name of the package that relative imports start from.",
    get(spec) {
      const name = str(getAttribute(spec, "name"));
      return isPackageSpec(spec) ? name : parentName(name);
    },
  },
  has_location: {
    get: (spec) => spec.hasLocation,
    set(spec, value) {
      spec.hasLocation = isTrue(value ?? false);
    },
  },
}));
