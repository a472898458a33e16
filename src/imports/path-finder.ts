/** Finds modules in the folders of `sys.path`, or of a package's `__path__`. */
import { str } from "../runtime/conversions.ts";
import { methods } from "../runtime/define/methods.ts";
import { collect } from "../runtime/iteration.ts";
import { PyObject, type Value } from "../runtime/object.ts";
import { nativeType } from "../runtime/type.ts";
import { None, strValue } from "../runtime/values.ts";
import { absolutePath, entryKind, isListed, joinPath } from "./files.ts";
import { libraryHas, pathInLibrary } from "./library.ts";
import { FIND_SPEC, NamespaceLoader, SourceFileLoader } from "./loaders.ts";
import { sysAttribute } from "./module-table.ts";
import { type ModuleSpec, newSpec } from "./spec.ts";

export function isSourceFile(path: string): boolean {
  const inLibrary = pathInLibrary(path);
  return inLibrary === undefined ? entryKind(path) === "file" : libraryHas(inLibrary);
}

function sourceSpec(name: string, path: string, folders?: string[]): ModuleSpec {
  const spec = newSpec(name, new SourceFileLoader(name, path), path, folders);
  spec.hasLocation = true;
  return spec;
}

/** A spec, or else the path of a folder that may be one portion of a namespace package. */
function findInFolder(name: string, folder: string): ModuleSpec | string | undefined {
  const lastPart = name.slice(name.lastIndexOf(".") + 1);
  const stem = joinPath(folder, lastPart);
  const isInLibrary = pathInLibrary(stem) !== undefined;
  const isFolder = !isInLibrary && entryKind(stem) === "directory" && isListed(folder, lastPart);
  const packageFile = `${stem}/__init__.py`;
  if ((isFolder || isInLibrary) && isSourceFile(packageFile)) return sourceSpec(name, packageFile, [stem]);
  const isModule = isSourceFile(`${stem}.py`) && (isInLibrary || isListed(folder, `${lastPart}.py`));
  if (isModule) return sourceSpec(name, `${stem}.py`);
  return isFolder ? stem : undefined;
}

export function findInFolders(name: string, entries: readonly Value[]): ModuleSpec | undefined {
  const portions: string[] = [];
  for (const entry of entries) {
    const folder = strValue(entry);
    const found = folder === undefined ? undefined : findInFolder(name, absolutePath(folder));
    if (typeof found === "string") portions.push(found);
    else if (found !== undefined) return found;
  }
  return portions.length === 0 ? undefined : newSpec(name, new NamespaceLoader(), None, portions);
}

export const PathFinderType = nativeType("PathFinder", class extends PyObject {}, {
  module: "_frozen_importlib_external",
  doc: "Finds modules in the folders of sys.path or of a package's __path__.",
});

export const pathFinderMethods = methods(PathFinderType, () => ({
  find_spec: {
    ...FIND_SPEC,
    staticCall: (name, path) => findInFolders(str(name), collect(path === None ? sysAttribute("path") : path)) ?? None,
  },
}));
