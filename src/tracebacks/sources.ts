/** Finding the lines that a traceback or a warning quotes. */

import { decodeSource } from "../codecs/source.ts";
import { readRegularFile } from "../imports/files.ts";
import { librarySource, pathInLibrary } from "../imports/library.ts";
import { attempt } from "../runtime/exceptions/catching.ts";
import { ExceptionType } from "../runtime/exceptions/hierarchy.ts";
import { normalizeNewlines } from "../syntax/source-lines.ts";

/** Sources that are in no file, by the name that their code has. */
export const rememberedSources = new Map<string, string>();

/** Each statement typed at the prompt has a name of its own, such as `<stdin>-3`, by which its source is found. */
export function shownName(filename: string): string {
  return filename.startsWith("<stdin>-") ? "<stdin>" : filename;
}

function readSource(filename: string): string | undefined {
  if (filename.startsWith("<") && shownName(filename).endsWith(">")) return rememberedSources.get(filename);
  const inLibrary = pathInLibrary(filename);
  if (inLibrary !== undefined) return librarySource(inLibrary);
  const data = readRegularFile(filename);
  return data === undefined ? undefined : attempt(() => decodeSource(data, filename), ExceptionType);
}

/** The lines of a source without their newlines. There are none if it cannot be read. */
export function sourceLines(filename: string): string[] {
  const source = readSource(filename);
  return source ? normalizeNewlines(source).replace(/\n$/, "").split("\n") : [];
}
