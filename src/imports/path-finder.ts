/** Finds modules in the folders of `sys.path`, or of a package's `__path__`. */
import { methods } from "../runtime/define/methods.ts";
import { PyObject, type Value } from "../runtime/object.ts";
import { nativeType } from "../runtime/type.ts";
import { strValue } from "../runtime/values.ts";
import { absolutePath, entryKind, isListed, joinPath } from "./files.ts";
import { leftToImportlib } from "./handover.ts";
import { libraryHas, pathInLibrary } from "./library.ts";
import { SourceFileLoader } from "./loaders.ts";
import { ModuleSpec, newSpec } from "./spec.ts";

export function isSourceFile(path: string): boolean {
  const inLibrary = pathInLibrary(path);
  return inLibrary === undefined ? entryKind(path) === "file" : libraryHas(inLibrary);
}

function sourceSpec(name: string, path: string, folders?: string[]): ModuleSpec {
  const spec = newSpec(name, new SourceFileLoader(name, path), path, folders);
  spec.hasLocation = true;
  return spec;
}

function findInFolder(name: string, folder: string): ModuleSpec | typeof NAMESPACE | undefined {
  const lastPart = name.slice(name.lastIndexOf(".") + 1);
  const stem = joinPath(folder, lastPart);
  const isInLibrary = pathInLibrary(stem) !== undefined;
  const isFolder = !isInLibrary && entryKind(stem) === "directory" && isListed(folder, lastPart);
  const packageFile = `${stem}/__init__.py`;
  if ((isFolder || isInLibrary) && isSourceFile(packageFile)) return sourceSpec(name, packageFile, [stem]);
  const isModule = isSourceFile(`${stem}.py`) && (isInLibrary || isListed(folder, `${lastPart}.py`));
  if (isModule) return sourceSpec(name, `${stem}.py`);
  return isFolder ? NAMESPACE : undefined;
}

/** Only importlib makes namespace packages. */
export const NAMESPACE = "namespace";

export function findInFolders(name: string, entries: readonly Value[]): ModuleSpec | typeof NAMESPACE | undefined {
  let result: typeof NAMESPACE | undefined;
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
