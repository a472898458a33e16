/** The standard modules that are written in Python. They are the engine's resources, whatever files the host has. */
import { optimisations } from "../compiler/optimisations.ts";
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
  /** A line for each path. After a space comes the resource that holds its code, if it was compiled ahead of time. */
  index: string | undefined;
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

/** It is searched as it is, since a run asks for few of its hundreds of lines. */
function libraryIndex(): string {
  library.index ??= `\n${interpreter.services.readResource(`${LIBRARY_FOLDER}/index.txt`) ?? ""}\n`;
  return library.index;
}

/** Gives the empty string for a path that is there only as source. */
function compiledResource(path: string): string | undefined {
  if (path.includes("\n") || path.includes(" ")) return undefined;
  const index = libraryIndex();
  const start = index.indexOf(`\n${path} `);
  if (start < 0) return index.includes(`\n${path}\n`) ? "" : undefined;
  return index.slice(start + path.length + 2, index.indexOf("\n", start + 1));
}

export function libraryPaths(): Iterable<string> {
  return libraryIndex().match(/^\S+/gm) ?? [];
}

export function libraryHas(path: string): boolean {
  return compiledResource(path) !== undefined;
}

export function librarySource(path: string): string | undefined {
  const text = libraryHas(path) ? interpreter.services.readResource(`${LIBRARY_FOLDER}/${path}`) : undefined;
  return text === undefined ? undefined : fromHostText(text);
}

/** The only way in which library code is loaded. */
export function libraryCode(path: string, filename: string): PyCode | undefined {
  const stored = library.isOptimized || !optimisations.areOn ? undefined : compiledResource(path);
  if (stored) return new PyCode(interpreter.services.loadScript(stored)(), filename, interpreter.services.link);
  const source = librarySource(path);
  return source === undefined ? undefined : interpreter.services.compile(source, { filename, mode: "exec" });
}
