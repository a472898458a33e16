/** The library modules that no file of a program's can shadow. CPython builds them into its executable. */
import type { PyCode } from "../runtime/calls/code.ts";
import { repr } from "../runtime/conversions.ts";
import { importError } from "./errors.ts";
import { libraryCode, libraryHas } from "./library.ts";

const UNDER_OWN_NAME =
  "_collections_abc _deferred _import_handover abc codecs genericpath importlib.machinery importlib.util io ntpath os " +
  "marshal posixpath runpy stat zipimport __hello__ __phello__ __phello__.spam";

/** From the name that a module is imported by to its name in the library. */
const ORIGINAL_NAMES = new Map([
  ...UNDER_OWN_NAME.split(" ").map((name): [string, string] => [name, name]),
  ["_frozen_importlib", "importlib._bootstrap"],
  ["_frozen_importlib_external", "importlib._bootstrap_external"],
]);

/** When this is off, only importlib is frozen. */
export const freezing = { isOn: true };

export interface FrozenModule {
  readonly originalName: string;
  /** Within the library. */
  readonly path: string;
  readonly isPackage: boolean;
}

export function frozenNames(): string[] {
  return [...ORIGINAL_NAMES.keys()].filter(findFrozen);
}

export function findFrozen(name: string): FrozenModule | undefined {
  const originalName = ORIGINAL_NAMES.get(name);
  if (originalName === undefined || !(freezing.isOn || name.startsWith("_frozen_"))) return undefined;
  const stem = originalName.replaceAll(".", "/");
  const path = [`${stem}.py`, `${stem}/__init__.py`].find(libraryHas);
  return path === undefined ? undefined : { originalName, path, isPackage: path !== `${stem}.py` };
}

export function frozenModule(name: string): FrozenModule {
  const found = findFrozen(name);
  if (found === undefined) throw importError(`No such frozen object named ${repr(name)}`, { name });
  return found;
}

export function frozenCode(name: string): PyCode {
  const { path, originalName } = frozenModule(name);
  const code = libraryCode(path, `<frozen ${originalName}>`);
  if (code === undefined) throw importError(`Frozen object named ${repr(name)} is invalid`, { name });
  return code;
}
