/** An uncaught exception as plain data. */
import { attempt } from "../runtime/exceptions/catching.ts";
import type { PyException } from "../runtime/exceptions/exception.ts";
import { BaseExceptionType, SyntaxErrorType, SystemExitType } from "../runtime/exceptions/hierarchy.ts";
import type { Value } from "../runtime/object.ts";
import { systemText } from "../runtime/system-text.ts";
import { hasType, intValue, None, strValue } from "../runtime/values.ts";
import { displayRules } from "../tracebacks/display.ts";
import { shownName } from "../tracebacks/sources.ts";
import { safeText } from "../tracebacks/summary.ts";
import type { Failure, Frame } from "./tasks.ts";

const MAX_FRAMES = 1000;

function hostName(filename: string): string {
  return systemText.toHost(shownName(filename));
}

function framesOf(error: PyException): Frame[] {
  const frames: Frame[] = [];
  for (let entry = error.traceback; entry !== undefined; entry = entry.inner) {
    const { code } = entry.owner;
    const { line, column, endLine, endColumn } = code.spanAt(entry.site);
    const place = { line, column: column + 1, endLine, endColumn: endColumn + 1 };
    frames.push({ filename: hostName(code.filename), name: systemText.toHost(code.unit.name), ...place });
  }
  return frames;
}

function positive(field: Value | undefined): number | undefined {
  return typeof field === "number" && field > 0 ? field : undefined;
}

/** The place that a `SyntaxError` blames, which is in no frame. */
function blamedFrames({ fields = {} }: PyException): Frame[] {
  const filename = strValue(fields.filename ?? None);
  const line = positive(fields.lineno);
  if (filename === undefined || line === undefined) return [];
  // 3.13 counts code points, and 2.7 bytes.
  const characters = [...(strValue(fields.text ?? None) ?? "")];
  const columnOf = (offset: number): number =>
    systemText.toHost(characters.slice(0, offset - 1).join("")).length + Math.max(offset - characters.length, 1);
  const offset = positive(fields.offset) ?? 1;
  const endLine = positive(fields.end_lineno) ?? line;
  const endOffset = positive(fields.end_offset) ?? 1;
  // Python may blame a point, and its text is that of the first line only.
  const endColumn = endLine === line ? columnOf(Math.max(endOffset, offset + 1)) : endOffset;
  return [{ filename: hostName(filename), name: "<module>", line, column: columnOf(offset), endLine, endColumn }];
}

/** The status with which a process would end. */
export function exitCodeOf(error: PyException): number {
  if (!hasType(error, SystemExitType)) return 1;
  const code = error.fields?.code ?? None;
  const status = code === None ? 0 : intValue(code);
  if (status === undefined) return 1;
  return typeof status === "number" ? status : 255;
}

/** `sources` are the filenames of the code that the caller gave. */
export function describeFailure(error: PyException, sources: ReadonlySet<string>): Failure {
  const isSyntax = hasType(error, SyntaxErrorType);
  const frames = [...framesOf(error), ...(isSyntax ? blamedFrames(error) : [])];
  const ownNames = new Set([...sources].map(hostName));
  const type = systemText.toHost(error.type.name);
  const message = systemText.toHost(safeText((isSyntax && error.fields?.msg) || error, "exception"));
  const traceback = attempt(() => displayRules.format(error), BaseExceptionType);
  return {
    type,
    message,
    line: frames.findLast(({ filename }) => ownNames.has(filename))?.line,
    traceback: traceback === undefined ? `${type}: ${message}\n` : systemText.toHost(traceback),
    frames: frames.slice(-MAX_FRAMES),
    exitCode: exitCodeOf(error),
  };
}
