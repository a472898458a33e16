/**
 * How a name may go on. It only reads namespaces, so no property, `__getattr__`, `__dir__` or call of a program's ever
 * runs because someone pressed Tab.
 */
import type { Completions } from "../hosts/line-editor.ts";
import { libraryPaths } from "../imports/library.ts";
import { getOwn, ownNames, SlotsMember } from "../runtime/attributes/storage.ts";
import { attempt } from "../runtime/exceptions/catching.ts";
import { ExceptionType } from "../runtime/exceptions/hierarchy.ts";
import { interpreter } from "../runtime/interpreter.ts";
import type { PyModule } from "../runtime/module.ts";
import { loadedModules, nativeModules } from "../runtime/module-table.ts";
import type { Value } from "../runtime/object.ts";
import { isDataDescriptor } from "../runtime/special.ts";
import { PyType } from "../runtime/type.ts";
import { typeOf } from "../runtime/values.ts";
import { promptRules } from "./rules.ts";

/** Names joined by dots, of which the last may be unfinished or empty. */
const dottedName = (): RegExp => /(?<![\p{ID_Continue}.])[\p{ID_Continue}.]*$/u;
const identifier = (): RegExp => /^[\p{ID_Start}_]\p{ID_Continue}*$/u;
const BEFORE_MODULE = /^\s*(?:from|import(?:\s.*,)?)\s+$/;
const BEFORE_MEMBER = /^\s*from\s+([\w.]+)\s+import\s+\(?(?:.*,)?\s*$/;
const AFTER_PLAIN_STRING = /(?<![\w'"])(?:'[^']*'|"[^"]*")$/;

function isDescriptor(value: Value): boolean {
  return typeOf(value).lookup("__get__") !== undefined;
}

/** The attribute, if it is simply stored somewhere. */
function storedAttribute(object: Value, name: string): Value | undefined {
  const inherited = typeOf(object).lookup(name);
  if (inherited instanceof SlotsMember) return attempt(() => inherited.get(object), ExceptionType);
  if (inherited !== undefined && isDataDescriptor(inherited)) return undefined;
  const own = typeof object === "object" && !(object instanceof PyType) ? getOwn(object, name) : undefined;
  if (own !== undefined) return own;
  const shared = (object instanceof PyType ? object.lookup(name) : undefined) ?? inherited;
  return shared === undefined || isDescriptor(shared) ? undefined : shared;
}

function attributeNames(object: Value | undefined): Value[] {
  if (object === undefined) return [];
  const { mro } = object instanceof PyType ? object : typeOf(object);
  const inherited = mro.flatMap((cls) => [...cls.attributes.keys()]);
  return typeof object === "object" ? [...ownNames(object), ...inherited] : inherited;
}

function moduleNames(parents: readonly string[]): string[] {
  const prefix = parents.map((name) => `${name}.`).join("");
  const written = [...libraryPaths()].map((path) => path.replace(/(\/__init__)?\.py$/, "").replaceAll("/", "."));
  const inside = [...nativeModules.keys(), ...written].filter((name) => name.startsWith(prefix));
  return inside.map((name) => name.slice(prefix.length));
}

/** Every name that could stand after `lead` and the dotted `path`. */
function namesAfter(main: PyModule, lead: string, path: readonly string[]): readonly (Value | undefined)[] {
  const { builtins } = interpreter.services;
  if (BEFORE_MODULE.test(lead)) return moduleNames(path);
  const imported = BEFORE_MEMBER.exec(lead)?.[1];
  if (imported !== undefined) return attributeNames(loadedModules.get(imported));
  if (path.length === 0) return [...promptRules.keywords(), ...main.dict.keys, ...builtins.keys];
  const [first, ...rest] = path;
  let object = first === "" && AFTER_PLAIN_STRING.test(lead) ? "" : (main.dict.get(first) ?? builtins.get(first));
  for (const name of rest) object = object === undefined ? undefined : storedAttribute(object, name);
  return attributeNames(object);
}

/** A name that begins with underscores is offered only once they are typed. */
function isOffered(name: string, stem: string): boolean {
  const hidden = stem === "" ? "_" : stem === "_" ? "__" : undefined;
  return name.startsWith(stem) && !(hidden && name.startsWith(hidden)) && identifier().test(name);
}

export function complete(main: PyModule, before: string): Completions {
  const dotted = dottedName().exec(before)?.[0] ?? "";
  const path = dotted.split(".");
  const stem = path.pop() ?? "";
  const names = namesAfter(main, before.slice(0, before.length - dotted.length), path);
  const offered = names.filter((name) => typeof name === "string").filter((name) => isOffered(name, stem));
  return { stem, candidates: [...new Set(offered)].sort() };
}
