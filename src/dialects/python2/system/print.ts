/** What the `print` statement does. A file of None stands for `sys.stdout`. */
import { callMethod } from "../../../runtime/attributes/get.ts";
import { str } from "../../../runtime/conversions.ts";
import { interpreter } from "../../../runtime/interpreter.ts";
import type { Value } from "../../../runtime/object.ts";
import { None } from "../../../runtime/values.ts";

const spaced = new Set<Value>();
const target = (file: Value): Value => (file === None ? (interpreter.services.sys.get("stdout") ?? None) : file);

export function printItem(file: Value, value: Value): void {
  const stream = target(file);
  if (spaced.delete(stream)) callMethod(stream, "write", " ");
  callMethod(stream, "write", str(value));
  if (typeof value !== "string" || !/[\t-\r]$/.test(value)) spaced.add(stream);
}

export function printNewline(file: Value): void {
  const stream = target(file);
  callMethod(stream, "write", "\n");
  spaced.delete(stream);
}
