/** `__import__` and `reload`. At level -1 a name is tried in the importer's own package first. */

import { absenceNote, STANDARD_BUT_MISSING } from "../../../../imports/errors.ts";
import { parentName } from "../../../../imports/spec.ts";
import { findAttribute } from "../../../../runtime/attributes/get.ts";
import { setAttribute } from "../../../../runtime/attributes/set.ts";
import { loadNow } from "../../../../runtime/chunks.ts";
import { isTrue } from "../../../../runtime/conversions.ts";
import { builtinFunction, functions } from "../../../../runtime/define/builtin-function.ts";
import { PyDict } from "../../../../runtime/dict.ts";
import { caught, currentDepth } from "../../../../runtime/exceptions/catching.ts";
import { systemError, typeError, valueError } from "../../../../runtime/exceptions/errors.ts";
import { RuntimeWarningType } from "../../../../runtime/exceptions/hierarchy.ts";
import { interpreter } from "../../../../runtime/interpreter.ts";
import { forEach } from "../../../../runtime/iteration.ts";
import { PyModule } from "../../../../runtime/module.ts";
import { loadedModules } from "../../../../runtime/module-table.ts";
import type { Value } from "../../../../runtime/object.ts";
import { None, strValue, typeName } from "../../../../runtime/values.ts";
import { sizeArgument } from "../../arguments/integers.ts";
import { stringArgument } from "../../arguments/strings.ts";
import { byteStringValue } from "../../text/unicode.ts";
import { findModule, importError, loadModule } from "./finding.ts";

interface Named {
  readonly name: string;
  readonly module: Value;
}

/** The name of the package that the code with these globals is in. It is noted there, as `__package__`. */
function packageName(globals: PyDict, level: number): string | undefined {
  const declared = globals.get("__package__") ?? None;
  let name = byteStringValue(declared);
  if (declared === None) {
    const own = byteStringValue(globals.get("__name__") ?? None);
    if (own === undefined) return undefined;
    name = globals.has("__path__") ? own : parentName(own);
    globals.set("__package__", name || None);
  }
  if (name === undefined) throw valueError("__package__ set to non-string");
  if (name === "" && level > 0) throw valueError("Attempted relative import in non-package");
  return name || undefined;
}

function startingPackage(globals: Value | undefined, level: number): Named | undefined {
  const parts = level !== 0 && globals instanceof PyDict ? packageName(globals, level)?.split(".") : undefined;
  if (parts === undefined) return undefined;
  if (level > parts.length) throw valueError("Attempted relative import beyond toplevel package");
  const name = parts.slice(0, parts.length - Math.max(level - 1, 0)).join(".");
  const module = loadedModules.get(name);
  if (module !== undefined) return { name, module };
  if (level > 0) throw systemError(`Parent module '${name}' not loaded, cannot perform relative import`);
  interpreter.services.warn(RuntimeWarningType, `Parent module '${name}' not found while handling absolute import`);
  return undefined;
}

/** Gives undefined if there is no such module. */
function importChild(parent: Named | undefined, part: string): Named | undefined {
  const name = parent === undefined ? part : `${parent.name}.${part}`;
  const known = loadedModules.get(name);
  if (known !== undefined) return known === None ? undefined : { name, module: known };
  const path = parent && findAttribute(parent.module, "__path__");
  const found = parent !== undefined && path === undefined ? undefined : findModule(name, path);
  if (found === undefined) return undefined;
  const module = loadModule(name, found);
  if (parent !== undefined) setAttribute(parent.module, part, module);
  return { name, module };
}

/** None in `sys.modules` records that a package has no such module, so that it is not searched again. */
function importOutside(home: Named, part: string): Named | undefined {
  const outside = importChild(undefined, part);
  if (outside !== undefined) loadedModules.set(`${home.name}.${part}`, None);
  return outside;
}

function importSubmodules(parent: Named, names: Value, isAll: boolean): void {
  forEach(names, (item) => {
    const name = byteStringValue(item);
    if (name === undefined) throw typeError(`Item in \`\`from list'' must be str, not ${typeName(item)}`);
    if (name.startsWith("*")) {
      const all = isAll ? undefined : findAttribute(parent.module, "__all__");
      if (all !== undefined) importSubmodules(parent, all, true);
    } else if (findAttribute(parent.module, name) === undefined) importChild(parent, name);
  });
}

function isStandardName(name: string): boolean {
  return !name.startsWith("_") && loadNow(import("./standard-names.ts")).standardNames.has(name);
}

/** The first and the last module of a dotted name. */
function importChain(name: string, home: Named | undefined, isImplicit: boolean): [Named, Named] {
  const parts = name === "" ? [] : name.replace(/(?<=.)\.$/, "").split(".");
  const chain: Named[] = [];
  for (const [index, part] of parts.entries()) {
    if (part === "") throw valueError("Empty module name");
    let child = importChild(chain.at(-1) ?? home, part);
    if (index === 0 && isImplicit && home !== undefined) child ??= importOutside(home, part);
    if (child === undefined) {
      const isStandard = index === 0 && (isImplicit || home === undefined) && isStandardName(part);
      throw importError(
        `No module named ${parts.slice(index).join(".")}${isStandard ? STANDARD_BUT_MISSING : absenceNote(parts.slice(0, index + 1).join("."))}`,
      );
    }
    chain.push(child);
  }
  const first = chain.at(0) ?? home;
  if (first === undefined) throw valueError("Empty module name");
  return [first, chain.at(-1) ?? first];
}

export function importForStatement(name: string, globals: Value | undefined, fromList: Value, level: number): Value {
  if (name.includes("/")) throw importError("Import by filename is not supported.");
  const [first, last] = importChain(name, startingPackage(globals, level), level < 0);
  if (!isTrue(fromList)) return first.module;
  if (findAttribute(last.module, "__path__") !== undefined) importSubmodules(last, fromList, false);
  return last.module;
}

/** `Services.importModule`. */
export function importModule(name: string): Value {
  return importChain(name, undefined, false)[1].module;
}

export function importFrom(module: Value, name: string): Value {
  const value = findAttribute(module, name);
  if (value !== undefined) return value;
  const owner = module instanceof PyModule ? strValue(module.dict.get("__name__") ?? None) : undefined;
  throw importError(`cannot import name ${name}${absenceNote(`${owner}.${name}`)}`);
}

export const builtinImport = builtinFunction("__import__", {
  signature: "name, globals=?, locals=None, fromlist=None, level=-1",
  doc: "What the import statement calls. Gives the top package of a dotted name, unless fromlist has items.",
  call: (name: Value, globals?: Value, _locals?: Value, fromList: Value = None, level: Value = -1) =>
    importForStatement(stringArgument(name, "__import__() argument 1"), globals, fromList, sizeArgument(level)),
});

const beingReloaded = new Set<string>();

function pathAround(name: string): Value | undefined {
  if (!name.includes(".")) return undefined;
  const parent = loadedModules.get(parentName(name));
  if (parent === undefined) throw importError(`reload(): parent ${parentName(name)} not in sys.modules`);
  return findAttribute(parent, "__path__");
}

function reload(module: Value): Value {
  if (!(module instanceof PyModule)) throw typeError("reload() argument must be module");
  const name = byteStringValue(module.dict.get("__name__") ?? None);
  if (name === undefined) throw systemError("nameless module");
  if (loadedModules.get(name) !== module) throw importError(`reload(): module ${name} not in sys.modules`);
  if (beingReloaded.has(name)) return module;
  const found = findModule(name, pathAround(name));
  if (found === undefined) throw importError(`No module named ${name.slice(name.lastIndexOf(".") + 1)}`);
  const depth = currentDepth();
  beingReloaded.add(name);
  try {
    return loadModule(name, found);
  } catch (thrown) {
    loadedModules.set(name, module);
    throw caught(thrown, depth);
  } finally {
    beingReloaded.delete(name);
  }
}

export const reloadFunctions = functions({
  reload: { signature: "module, /", doc: "Runs a module's code again, in the same namespace.", call: reload },
});
