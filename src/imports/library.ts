/** The standard modules that are written in Python. They are the engine's resources, whatever files the host has. */
import { optimisations } from "../compiler/optimisations.ts";
import { link } from "../execution/link.ts";
import { PyCode } from "../runtime/calls/code.ts";
import { interpreter } from "../runtime/interpreter.ts";
import { fromHostText } from "../runtime/strings.ts";

/** The resources that hold the sources of this dialect's library. */
declare const LIBRARY_FOLDER: string;

interface Library {
  /** The entry of `sys.path` that stands for the library. */
  folder: string;
  /** Under `-O`, the code that was compiled ahead of time does not apply. */
  isOptimized: boolean;
  /** For each path, the resource that holds its code if it was compiled ahead of time. */
  index: ReadonlyMap<string, string | undefined> | undefined;
}

export const library: Library = { folder: "", isOptimized: false, index: undefined };

export function locateLibrary(resourceFolder: string): void {
  library.folder = `${resourceFolder}/${LIBRARY_FOLDER}`;
}

/** A path as the library names it, such as `json/decoder.py`, or undefined if it lies elsewhere. */
export function pathInLibrary(path: string): string | undefined {
  return path.startsWith(`${library.folder}/`) ? path.slice(library.folder.length + 1) : undefined;
}

/** Whether the filename of some code says that it is the library's. */
export function isLibraryFile(filename: string): boolean {
  return filename.startsWith("<frozen ") || pathInLibrary(filename) !== undefined;
}

function libraryIndex(): ReadonlyMap<string, string | undefined> {
  const entryOf = (line: string): [string, string | undefined] => {
    const [path, compiled] = line.split(" ");
    return [path, compiled];
  };
  library.index ??= new Map(interpreter.services.readResource(`${LIBRARY_FOLDER}/index.txt`)?.split("\n").map(entryOf));
  return library.index;
}

export function libraryPaths(): Iterable<string> {
  return libraryIndex().keys();
}

export function libraryHas(path: string): boolean {
  return libraryIndex().has(path);
}

export function librarySource(path: string): string | undefined {
  const text = libraryHas(path) ? interpreter.services.readResource(`${LIBRARY_FOLDER}/${path}`) : undefined;
  return text === undefined ? undefined : fromHostText(text);
}

/** The only way in which library code is loaded. */
export function libraryCode(path: string, filename: string): PyCode | undefined {
  const stored = library.isOptimized || !optimisations.areOn ? undefined : libraryIndex().get(path);
  if (stored !== undefined) return new PyCode(interpreter.services.loadScript(stored)(), filename, link);
  const source = librarySource(path);
  return source === undefined ? undefined : interpreter.services.compile(source, { filename, mode: "exec" });
}
