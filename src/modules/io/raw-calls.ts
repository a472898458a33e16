/** What a buffered stream asks of the raw one beneath it, which may be a program's own. */
import { stringValues } from "../../codecs/string-values.ts";
import { callMethod, findAttribute } from "../../runtime/attributes/get.ts";
import { toSize } from "../../runtime/conversions.ts";
import { caught, currentDepth } from "../../runtime/exceptions/catching.ts";
import { typeError } from "../../runtime/exceptions/errors.ts";
import type { Value } from "../../runtime/object.ts";
import { callee } from "../../runtime/special.ts";
import { None } from "../../runtime/values.ts";
import { flatGeometry } from "../../types/memoryview/geometry.ts";
import { Loan, PyMemoryView } from "../../types/memoryview/memoryview.ts";
import { readToEnd } from "./base-methods.ts";
import { PyFileIO } from "./file-io.ts";
import { ioError, isUnmodified, reportsClosed } from "./io-object.ts";

function isPlainFile(raw: Value): raw is PyFileIO {
  return raw instanceof PyFileIO && isUnmodified(raw);
}

export function isRawClosed(raw: Value): boolean {
  return isPlainFile(raw) ? raw.descriptor === undefined : reportsClosed(raw);
}

function countRead(result: Value): number {
  const depth = currentDepth();
  try {
    return toSize(result);
  } catch (thrown) {
    const error = ioError("raw readinto() failed");
    error.cause = error.context = caught(thrown, depth);
    error.suppressContext = true;
    throw error;
  }
}

function transfer(raw: Value, method: "readinto" | "write", data: Uint8Array): number | undefined {
  const view = new PyMemoryView(new Loan(None, data), flatGeometry(data.length), method === "write");
  const result = callMethod(raw, method, view);
  if (result === None) return undefined;
  const count = method === "write" ? toSize(result) : countRead(result);
  if (count >= 0 && count <= data.length) return count;
  throw ioError(`raw ${method}() returned invalid length ${count} (should have been between 0 and ${data.length})`);
}

/** Gives undefined if the stream would block. */
export function readRaw(raw: Value, target: Uint8Array): number | undefined {
  return isPlainFile(raw) ? raw.readInto(target) : transfer(raw, "readinto", target);
}

export function writeRaw(raw: Value, data: Uint8Array): number | undefined {
  return isPlainFile(raw) ? raw.write(data) : transfer(raw, "write", data);
}

export function readAllRaw(raw: Value): Uint8Array | undefined {
  const readAll = findAttribute(raw, "readall");
  const result = readAll === undefined ? readToEnd(() => callMethod(raw, "read")) : callee(readAll).call();
  const data = stringValues.bytesIn(result);
  if (data !== undefined) return data;
  if (result !== None) throw typeError("readall() should return bytes");
  return undefined;
}

function checkedPosition(result: Value): number {
  const position = toSize(result);
  if (position < 0) throw ioError(`Raw stream returned invalid position ${position}`);
  return position;
}

export function seekRaw(raw: Value, offset: number, whence: number): number {
  return checkedPosition(callMethod(raw, "seek", offset, whence));
}

export function tellRaw(raw: Value): number {
  return checkedPosition(callMethod(raw, "tell"));
}
