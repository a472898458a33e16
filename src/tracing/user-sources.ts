/** Telling the user's code from all else that is compiled. */
import { pathInLibrary } from "../imports/library.ts";

/** Whether what is being compiled is the program or a module of the user's, and not text for `exec` or the library. */
export function isUserSource(input: string | Uint8Array, filename: string, isProgram: boolean): boolean {
  const isModule = typeof input !== "string" && !filename.startsWith("<");
  return pathInLibrary(filename) === undefined && (isProgram || isModule);
}
