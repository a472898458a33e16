/** The standard modules that are written in Python. They are the engine's resources, whatever files the host has. */
import type { PyCode } from "../runtime/calls/code.ts";
import { interpreter } from "../runtime/interpreter.ts";
import { fromHostText } from "../runtime/strings.ts";

interface Library {
  /** The entry of `sys.path` that stands for the library. */
  folder: string;
  paths: ReadonlySet<string> | undefined;
}

export const library: Library = { folder: "", paths: undefined };

/** A path as the library names it, such as `json/decoder.py`, or undefined if it lies elsewhere. */
export function pathInLibrary(path: string): string | undefined {
  return path.startsWith(`${library.folder}/`) ? path.slice(library.folder.length + 1) : undefined;
}

export function libraryHas(path: string): boolean {
  library.paths ??= new Set(interpreter.services.readResource("lib/index.txt")?.split("\n"));
  return library.paths.has(path);
}

export function librarySource(path: string): string | undefined {
  const text = libraryHas(path) ? interpreter.services.readResource(`lib/${path}`) : undefined;
  return text === undefined ? undefined : fromHostText(text);
}

/** The only way in which library code is loaded. */
export function libraryCode(path: string, filename: string): PyCode | undefined {
  const source = librarySource(path);
  return source === undefined ? undefined : interpreter.services.compile(source, { filename, mode: "exec" });
}
