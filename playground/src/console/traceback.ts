/** Python's report of an error, in which each place in the program is a link. */
import type { PythonError } from "amphis";
import { button, type Child, element } from "../dom.ts";
import type { Marks, Stretch } from "../editor/marks.ts";
import { errorText } from "../wording.ts";

const ENTRY = /^([ |]*)(File "(.*)", line (\d+))(.*)$/;

export function drawTraceback(text: string, filename: string, goTo: (place: Stretch) => void): HTMLElement {
  const parts = text.split(/(\n)/).flatMap((row): Child[] => {
    const [, indent, place, file, line, rest] = ENTRY.exec(row) ?? [];
    return file === filename ? [indent, button("link", () => goTo({ line: Number(line) }), place), rest] : [row];
  });
  return element("span", "stderr traceback", ...parts);
}

export function marksOfError(error: PythonError, filename: string): Marks {
  const place = error.frames.findLast((frame) => frame.filename === filename);
  if (place === undefined) return {};
  const hasColumns = place.endLine > place.line || place.endColumn > place.column;
  return {
    tints: [{ line: place.line, kind: "error" }],
    underlines: [{ place: hasColumns ? place : { line: place.line }, severity: "error", message: errorText(error) }],
  };
}
