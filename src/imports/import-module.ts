/** Importing one module by its full name: its parents, then its spec, then its body. */
import { callMethod, findAttribute, getAttribute } from "../runtime/attributes/get.ts";
import { setAttribute } from "../runtime/attributes/set.ts";
import { repr, str } from "../runtime/conversions.ts";
import { attempt, caught, currentDepth } from "../runtime/exceptions/catching.ts";
import { keyError } from "../runtime/exceptions/errors.ts";
import { AttributeErrorType } from "../runtime/exceptions/hierarchy.ts";
import { collect } from "../runtime/iteration.ts";
import { newModule } from "../runtime/module.ts";
import type { Value } from "../runtime/object.ts";
import { callee } from "../runtime/special.ts";
import { None } from "../runtime/values.ts";
import { importError, moduleNotFound } from "./errors.ts";
import { loadedModules, sysAttribute } from "./module-table.ts";
import { describeModule, parentName } from "./spec.ts";

/** Asks each finder of `sys.meta_path` in turn. `path` is the parent's `__path__`, or None. */
export function findSpec(name: string, path: Value): Value | undefined {
  for (const finder of collect(sysAttribute("meta_path"))) {
    const find = findAttribute(finder, "find_spec");
    const spec = find === undefined ? None : callee(find).call(name, path, None);
    if (spec !== None) return spec;
  }
  return undefined;
}

function load(name: string, spec: Value): Value {
  const loader = getAttribute(spec, "loader");
  if (loader === None) throw importError("missing loader", { name });
  const created = callMethod(loader, "create_module", spec);
  const module = created === None ? newModule(str(getAttribute(spec, "name"))) : created;
  attempt(() => describeModule(module, spec), AttributeErrorType);
  setAttribute(spec, "_initializing", true);
  loadedModules.set(name, module);
  const depth = currentDepth();
  try {
    callMethod(loader, "exec_module", module);
  } catch (thrown) {
    loadedModules.delete(name);
    throw caught(thrown, depth);
  } finally {
    setAttribute(spec, "_initializing", false);
  }
  // The body may have put something else in its place. Either way it now comes after the modules that it imported.
  const result = loadedModules.delete(name);
  if (result === undefined) throw keyError(name);
  loadedModules.set(name, result);
  return result;
}

function importTopLevel(name: string): Value {
  const spec = findSpec(name, None);
  if (spec === undefined) throw moduleNotFound(`No module named ${repr(name)}`, name);
  return load(name, spec);
}

function importChild(name: string, parent: string): Value {
  const parentModule = loadedModules.get(parent) ?? importModule(parent);
  // Importing the parent may have imported the child.
  const imported = loadedModules.get(name);
  if (imported !== undefined) return imported;
  const path = findAttribute(parentModule, "__path__");
  if (path === undefined) throw moduleNotFound(`No module named ${repr(name)}; ${repr(parent)} is not a package`, name);
  const spec = findSpec(name, path);
  if (spec === undefined) throw moduleNotFound(`No module named ${repr(name)}`, name);
  const module = load(name, spec);
  const holder = loadedModules.get(parent) ?? parentModule;
  attempt(() => setAttribute(holder, name.slice(parent.length + 1), module), AttributeErrorType);
  return module;
}

export function importModule(name: string): Value {
  const module = loadedModules.get(name);
  if (module === None) throw moduleNotFound(`import of ${name} halted; None in sys.modules`, name);
  if (module !== undefined) return module;
  const parent = parentName(name);
  return parent === "" ? importTopLevel(name) : importChild(name, parent);
}
