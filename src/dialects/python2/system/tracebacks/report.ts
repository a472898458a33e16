/** How 2.7 shows an exception. */
import { findAttribute } from "../../../../runtime/attributes/get.ts";
import { str } from "../../../../runtime/conversions.ts";
import { attempt } from "../../../../runtime/exceptions/catching.ts";
import { type PyException, PyTraceback } from "../../../../runtime/exceptions/exception.ts";
import { BaseExceptionType } from "../../../../runtime/exceptions/hierarchy.ts";
import { interpreter } from "../../../../runtime/interpreter.ts";
import type { Value } from "../../../../runtime/object.ts";
import { PyType } from "../../../../runtime/type.ts";
import { intValue, None, strValue } from "../../../../runtime/values.ts";
import { writeError } from "../../../../tracebacks/display.ts";
import { safeText } from "../../../../tracebacks/summary.ts";
import { Quoter } from "./sources.ts";

const MOST_ENTRIES = 1000;

function quietAttribute(object: Value, name: string): Value | undefined {
  return attempt(() => findAttribute(object, name), BaseExceptionType);
}

function formatStack(traceback: Value): string {
  const limit = Number(intValue(interpreter.services.sys.get("tracebacklimit") ?? None) ?? MOST_ENTRIES);
  if (!(traceback instanceof PyTraceback) || limit <= 0) return "";
  const entries: PyTraceback[] = [];
  for (let entry: PyTraceback | undefined = traceback; entry !== undefined; entry = entry.inner) entries.push(entry);
  const quoter = new Quoter();
  const described = entries.slice(-limit).map(({ owner: { code }, site }) => {
    const { line } = code.spanAt(site);
    return `  File "${code.filename}", line ${line}, in ${code.unit.name}\n${quoter.quote(code.filename, line, "    ")}`;
  });
  return `Traceback (most recent call last):\n${described.join("")}`;
}

/** The line of `text` that holds an offset, which counts from 1, with a caret under it. */
function pointAt(text: string, offset: number | undefined): string {
  const ended = (line: string): string => (line.endsWith("\n") ? line : `${line}\n`);
  if (offset === undefined || offset < 0) return `    ${ended(text)}`;
  const position = offset === text.length && text.endsWith("\n") ? offset - 1 : offset;
  const shown = text.slice(text.slice(0, position).lastIndexOf("\n") + 1).replace(/^[ \t]+/, "");
  const column = position - (text.length - shown.length);
  return `    ${ended(shown)}${column === -1 ? "" : `    ${" ".repeat(Math.max(column - 1, 0))}^\n`}`;
}

/** Where a `SyntaxError` is, and its bare message. Gives undefined for any other value. */
function locate(error: Value): { readonly place: string; readonly message: Value } | undefined {
  if (quietAttribute(error, "print_file_and_line") === undefined) return undefined;
  const [message, filename, line, offset, text] = ["msg", "filename", "lineno", "offset", "text"].map(
    (name) => quietAttribute(error, name) ?? None,
  );
  if (intValue(line) === undefined) return undefined;
  const column = intValue(offset);
  const source = strValue(text);
  const quoted = source === undefined ? "" : pointAt(source, column === undefined ? undefined : Number(column));
  return { place: `  File "${strValue(filename) ?? "<string>"}", line ${str(line)}\n${quoted}`, message };
}

function className(type: Value): string {
  if (!(type instanceof PyType)) return safeText(type, "exception");
  const module = strValue(quietAttribute(type, "__module__") ?? None) ?? "<unknown>";
  return module === "exceptions" ? type.name : `${module}.${type.name}`;
}

export function formatReport(type: Value, value: Value, traceback: Value): string {
  const { place, message } = locate(value) ?? { place: "", message: value };
  const text = message === None ? "" : safeText(message, "exception");
  return `${formatStack(traceback)}${place}${className(type)}${text === "" ? "" : `: ${text}`}\n`;
}

/** `Services.reportIgnored`. */
export function reportIgnored(error: PyException, object: Value): void {
  const [shown, culprit] = [safeText(error, "exception", "repr"), safeText(object, "object", "repr")];
  writeError(`Exception ${className(error.type)}: ${shown} in ${culprit} ignored\n`);
}
