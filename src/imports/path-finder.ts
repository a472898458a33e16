/** Finds modules in the folders of `sys.path`, or of a package's `__path__`. */
import { setOwn } from "../runtime/attributes/storage.ts";
import { methods } from "../runtime/define/methods.ts";
import { PyObject, type Value } from "../runtime/object.ts";
import { nativeType } from "../runtime/type.ts";
import { strValue } from "../runtime/values.ts";
import { absolutePath, entryKind, isListed, joinPath } from "./files.ts";
import { leftToImportlib } from "./handover.ts";
import { libraryHas, pathInLibrary } from "./library.ts";
import { SourceFileLoader } from "./loaders.ts";
import { CACHE_TAG, ModuleSpec, newSpec } from "./spec.ts";

const ARCHIVE = /\.(zip|egg|whl|pyz)(\/|$)/;

export function isSourceFile(path: string): boolean {
  const inLibrary = pathInLibrary(path);
  return inLibrary === undefined ? entryKind(path) === "file" : libraryHas(inLibrary);
}

function sourceSpec(name: string, path: string, folders?: string[]): ModuleSpec {
  const spec = newSpec(name, new SourceFileLoader(name, path), path, folders);
  spec.hasLocation = true;
  setOwn(spec, "cached", path.replace(/([^/]*)\.py$/, `__pycache__/$1.${CACHE_TAG}.pyc`));
  return spec;
}

function findInFolder(name: string, folder: string): ModuleSpec | typeof NEEDS_IMPORTLIB | undefined {
  const lastPart = name.slice(name.lastIndexOf(".") + 1);
  const stem = joinPath(folder, lastPart);
  const isInLibrary = pathInLibrary(stem) !== undefined;
  const isFolder = !isInLibrary && entryKind(stem) === "directory" && isListed(folder, lastPart);
  const packageFile = `${stem}/__init__.py`;
  if ((isFolder || isInLibrary) && isSourceFile(packageFile)) return sourceSpec(name, packageFile, [stem]);
  const isModule = isSourceFile(`${stem}.py`) && (isInLibrary || isListed(folder, `${lastPart}.py`));
  if (isModule) return sourceSpec(name, `${stem}.py`);
  const isUnusual = isFolder || ARCHIVE.test(folder) || (!isInLibrary && entryKind(`${stem}.pyc`) === "file");
  return isUnusual ? NEEDS_IMPORTLIB : undefined;
}

/** Only importlib loads namespace packages, archives and `.pyc` files. */
export const NEEDS_IMPORTLIB = "unusual";

export function findInFolders(
  name: string,
  entries: readonly Value[],
): ModuleSpec | typeof NEEDS_IMPORTLIB | undefined {
  let result: typeof NEEDS_IMPORTLIB | undefined;
  for (const entry of entries) {
    const folder = strValue(entry);
    const found = folder === undefined ? undefined : findInFolder(name, absolutePath(folder));
    if (found instanceof ModuleSpec) return found;
    result ??= found;
  }
  return result;
}

export const PathFinderType = nativeType("PathFinder", class extends PyObject {}, {
  module: "_frozen_importlib_external",
  doc: "Finds modules in the folders of sys.path or of a package's __path__.",
});

export const pathFinderMethods = methods(PathFinderType, () =>
  leftToImportlib(["find_spec", "invalidate_caches"], PathFinderType),
);
