/** The standard modules that are written in Python. They are the engine's resources, whatever files the host has. */
import { restoreUnit } from "../compiler/stored-unit.ts";
import { link } from "../execution/link.ts";
import { PyCode } from "../runtime/calls/code.ts";
import { interpreter } from "../runtime/interpreter.ts";
import { fromHostText } from "../runtime/strings.ts";

/** The resources in which the build puts the modules that this very compiler has compiled ahead of time. */
declare const COMPILED_FOLDER: string;
/** The resources that hold the sources of this dialect's library. */
declare const LIBRARY_FOLDER: string;

interface Library {
  /** The entry of `sys.path` that stands for the library. */
  folder: string;
  /** Under `-O`, the code that was compiled ahead of time does not apply. */
  isOptimized: boolean;
  paths: ReadonlySet<string> | undefined;
}

export const library: Library = { folder: "", isOptimized: false, paths: undefined };

export function locateLibrary(resourceFolder: string): void {
  library.folder = `${resourceFolder}/${LIBRARY_FOLDER}`;
}

/** A path as the library names it, such as `json/decoder.py`, or undefined if it lies elsewhere. */
export function pathInLibrary(path: string): string | undefined {
  return path.startsWith(`${library.folder}/`) ? path.slice(library.folder.length + 1) : undefined;
}

export function libraryPaths(): ReadonlySet<string> {
  library.paths ??= new Set(interpreter.services.readResource(`${LIBRARY_FOLDER}/index.txt`)?.split("\n"));
  return library.paths;
}

export function libraryHas(path: string): boolean {
  return libraryPaths().has(path);
}

export function librarySource(path: string): string | undefined {
  const text = libraryHas(path) ? interpreter.services.readResource(`${LIBRARY_FOLDER}/${path}`) : undefined;
  return text === undefined ? undefined : fromHostText(text);
}

function storedModule(path: string): string | undefined {
  if (library.isOptimized || !libraryHas(path)) return undefined;
  return interpreter.services.readResource(`${COMPILED_FOLDER}/${path}.gz`);
}

/** The only way in which library code is loaded. */
export function libraryCode(path: string, filename: string): PyCode | undefined {
  const stored = storedModule(path);
  if (stored !== undefined) return new PyCode(restoreUnit(stored), filename, link);
  const source = librarySource(path);
  return source === undefined ? undefined : interpreter.services.compile(source, { filename, mode: "exec" });
}
