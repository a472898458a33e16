/** What the `print` statement does. A file of None stands for `sys.stdout`. */

import { streamError } from "../../../modules/io/host-calls.ts";
import { findAttribute, getAttribute } from "../../../runtime/attributes/get.ts";
import { setAttribute } from "../../../runtime/attributes/set.ts";
import { str, textObject } from "../../../runtime/conversions.ts";
import { attempt } from "../../../runtime/exceptions/catching.ts";
import { runtimeError } from "../../../runtime/exceptions/errors.ts";
import { ExceptionType } from "../../../runtime/exceptions/hierarchy.ts";
import { interpreter } from "../../../runtime/interpreter.ts";
import type { Value } from "../../../runtime/object.ts";
import { callee } from "../../../runtime/special.ts";
import { intValue, None, strValue } from "../../../runtime/values.ts";
import { isSpace } from "../../../types/str/characters.ts";
import { encodeToBytes } from "../text/coercion.ts";
import { isUnicode, type PyUnicode } from "../text/unicode.ts";
import { PyFile } from "./files/file.ts";
import { OutputFile } from "./modules/string-io.ts";

const SPACE = 0x20;

export function standardStream(name: string, caller = ""): Value {
  const stream = interpreter.services.sys.get(name);
  if (stream === undefined) throw runtimeError(`${caller}lost sys.${name}`);
  return stream;
}

export function encodedFor({ encoding, errors }: PyFile, text: PyUnicode): string {
  return encodeToBytes(text.value, encoding, errors);
}

/** Writes `str(value)`, or a `unicode` as it is. A real file is written directly, even if its class has a `write`. */
export function writeValue(file: Value, value: Value): void {
  if (file instanceof PyFile) {
    const bytes = isUnicode(value) && file.encoding !== undefined ? encodedFor(file, value) : str(value);
    if (file.open && !file.access.write) throw streamError("EBADF");
    file.write(bytes);
    return;
  }
  if (file instanceof OutputFile && typeof value !== "object") {
    file.write(str(value));
    return;
  }
  const write = callee(getAttribute(file, "write"));
  write.call(typeof value === "string" || isUnicode(value) ? value : textObject(value, "__str__"));
}

/** Notes whether a file is owed a space, and tells whether it was. Any object may keep this, but none has to. */
export function swapSoftspace(file: Value, isOwed: boolean): boolean {
  if (file instanceof PyFile || file instanceof OutputFile) {
    const wasOwed = file.softspace !== 0;
    file.softspace = isOwed ? 1 : 0;
    return wasOwed;
  }
  const old = attempt(() => findAttribute(file, "softspace"), ExceptionType);
  attempt(() => setAttribute(file, "softspace", isOwed ? 1 : 0), ExceptionType);
  return Boolean(intValue(old ?? None));
}

/** No space follows a string that ends in white space other than a space. */
function isFollowedBySpace(value: Value): boolean {
  const text = strValue(value);
  if (!text) return true;
  const last = text.charCodeAt(text.length - 1);
  return isUnicode(value) ? last === SPACE || !isSpace(last) : last < 9 || last > 13;
}

export function printItem(file: Value, value: Value): void {
  const stream = file === None ? standardStream("stdout") : file;
  const isOwed = swapSoftspace(stream, false);
  // Where no Python code can run in between, the space and the item make one write.
  if (isOwed && stream instanceof PyFile && typeof value !== "object") writeValue(stream, ` ${str(value)}`);
  else {
    if (isOwed) writeValue(stream, " ");
    writeValue(stream, value);
  }
  if (isFollowedBySpace(value)) swapSoftspace(stream, true);
}

export function printNewline(file: Value): void {
  const stream = file === None ? standardStream("stdout") : file;
  writeValue(stream, "\n");
  swapSoftspace(stream, false);
}

/** Ends the line that a `print` with a trailing comma left open. */
export function endLine(): void {
  const stream = interpreter.services.sys.get("stdout");
  if (stream !== undefined && swapSoftspace(stream, false)) writeValue(stream, "\n");
}
