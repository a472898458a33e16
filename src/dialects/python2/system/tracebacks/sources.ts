/** The lines that tracebacks and warnings quote. They are the file's own bytes. */

import { hasWideMark } from "../../../../codecs/utf-16-32.ts";
import { readRegularFile } from "../../../../imports/files.ts";
import { librarySource, pathInLibrary } from "../../../../imports/library.ts";
import { toHostText } from "../../../../runtime/strings.ts";
import { sourceLines } from "../../../../tracebacks/sources.ts";
import { textOfUnits } from "../../../../types/str/building.ts";
import { bytesFromHost } from "../names.ts";

const LINE_BREAK = /\r\n?|\n/;

function readLines(filename: string): string[] {
  const inLibrary = pathInLibrary(filename);
  if (inLibrary !== undefined) return librarySource(inLibrary)?.split(LINE_BREAK) ?? [];
  const data = readRegularFile(filename);
  if (data === undefined) return [];
  if (hasWideMark(data)) return sourceLines(filename).map((line) => bytesFromHost(toHostText(line)));
  return textOfUnits(data).split(LINE_BREAK);
}

/** Quotes lines for one report, reading each file once. */
export class Quoter {
  private readonly files = new Map<string, string[]>();

  /** The line with a new indentation and a newline, or nothing if it cannot be read. */
  quote(filename: string, line: number, indentation: string): string {
    const lines = this.files.get(filename) ?? readLines(filename);
    this.files.set(filename, lines);
    const text: string | undefined = lines[line - 1];
    return text ? `${indentation}${text.replace(/^[ \t\f]+/, "")}\n` : "";
  }
}
