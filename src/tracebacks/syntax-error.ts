/** How a `SyntaxError` shows where it is. */
import { getAttribute } from "../runtime/attributes/get.ts";
import { isTrue, str } from "../runtime/conversions.ts";
import type { PyException } from "../runtime/exceptions/exception.ts";
import { intValue, None, strValue } from "../runtime/values.ts";
import type { Painter } from "./colours.ts";

function numberAt(error: PyException, name: string): number | undefined {
  const value = intValue(getAttribute(error, name));
  return value === undefined ? undefined : Number(value);
}

function textAt(error: PyException, name: string, fallback: string): string {
  const value = getAttribute(error, name);
  return isTrue(value) ? str(value) : fallback;
}

function quote(error: PyException, text: string, paint: Painter): string[] {
  const line = [...text.replace(/\n+$/, "")];
  const shown = [...line.join("").replace(/^[ \n\f]+/, "")];
  const length = [...text].length;
  const columnOf = (offset: number): number =>
    (length > 0 && offset > length ? line.length : offset - 1) - (line.length - shown.length);
  const offset = numberAt(error, "offset") ?? 0;
  const start = columnOf(offset);
  if (start < 0) return [`    ${shown.join("")}`];
  const isOneLine = numberAt(error, "lineno") === numberAt(error, "end_lineno");
  const end = Math.max(columnOf(isOneLine ? numberAt(error, "end_offset") || offset : line.length + 1), start + 1);
  const [before, fault, after] = [shown.slice(0, start), shown.slice(start, end), shown.slice(end)].map((part) =>
    part.join(""),
  );
  // Tabs are kept, so that the carets line up however wide the terminal makes them.
  const padding = before.replace(/\S/gu, " ");
  return [`    ${before}${paint("fault", fault)}${after}`, `    ${padding}${paint("fault", "^".repeat(end - start))}`];
}

export function describeSyntaxError(error: PyException, heading: string, paint: Painter): string[] {
  const line = getAttribute(error, "lineno");
  const filename = getAttribute(error, "filename");
  const text = strValue(getAttribute(error, "text"));
  const file = paint("place", `"${textAt(error, "filename", "<string>")}"`);
  const suffix = line === None && filename !== None ? ` (${str(filename)})` : "";
  return [
    ...(line === None ? [] : [`  File ${file}, line ${paint("place", str(line))}`]),
    ...(text === undefined ? [] : quote(error, text, paint)),
    `${heading}: ${paint("place", textAt(error, "msg", "<no detail available>"))}${suffix}`,
  ];
}
