/** `print` and `input`. */
import { callMethod, getAttribute } from "../../runtime/attributes/get.ts";
import { isTrue, str, textObject } from "../../runtime/conversions.ts";
import { functions } from "../../runtime/define/builtin-function.ts";
import { attempt } from "../../runtime/exceptions/catching.ts";
import { newError, runtimeError, typeError } from "../../runtime/exceptions/errors.ts";
import { EOFErrorType, ExceptionType } from "../../runtime/exceptions/hierarchy.ts";
import { interpreter } from "../../runtime/interpreter.ts";
import type { Value } from "../../runtime/object.ts";
import { callee } from "../../runtime/special.ts";
import { strings } from "../../runtime/strings.ts";
import { None, PyBytes, type PyTuple, strValue, typeName } from "../../runtime/values.ts";
import { isUnmodified } from "./io-object.ts";
import { PyStringIO } from "./string-io.ts";
import { PyTextIO } from "./text-io.ts";

function standardStream(name: string, caller = ""): Value {
  const stream = interpreter.services.sys.get(name);
  if (stream === undefined || (stream === None && caller !== "")) throw runtimeError(`${caller}lost sys.${name}`);
  return stream;
}

/** Writes `str(value)` to anything that has a `write` method. */
function writeValue(file: Value, value: Value): void {
  if ((file instanceof PyTextIO || file instanceof PyStringIO) && isUnmodified(file)) file.write(str(value));
  else callee(getAttribute(file, "write")).call(typeof value === "string" ? value : textObject(value, "__str__"));
}

/** The whole line, if making it runs no Python code and writing it cannot fail halfway. */
function plainLine(stream: Value, items: readonly Value[], separator: Value, ending: Value): string | undefined {
  const isSafe = strings.allNarrow && stream instanceof PyTextIO && stream.encoder?.isUtf8 && isUnmodified(stream);
  if (!isSafe || typeof separator !== "string" || typeof ending !== "string") return undefined;
  let line = "";
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    if (typeof item !== "string" && typeof item !== "number") return undefined;
    line = i === 0 ? `${item}` : line + separator + item;
  }
  return line + ending;
}

function writeLine(stream: Value, items: readonly Value[], separator: Value, ending: Value): void {
  const line = plainLine(stream, items, separator, ending);
  for (let i = 0; line === undefined && i < items.length; i++) {
    if (i > 0) writeValue(stream, separator);
    writeValue(stream, items[i]);
  }
  writeValue(stream, line ?? ending);
}

function punctuation(value: Value, name: string, usual: string): Value {
  if (value === None) return usual;
  if (strValue(value) === undefined) throw typeError(`${name} must be None or a string, not ${typeName(value)}`);
  return value;
}

function withoutLineEnd(line: Value): Value {
  const text = strValue(line);
  if (text === undefined && !(line instanceof PyBytes)) throw typeError("object.readline() returned non-string");
  if (!isTrue(line)) throw newError(EOFErrorType, "EOF when reading a line");
  if (line instanceof PyBytes) return line.data.at(-1) === 10 ? new PyBytes(line.data.slice(0, -1)) : line;
  return text?.endsWith("\n") ? text.slice(0, -1) : line;
}

export const consoleFunctions = functions({
  print: {
    signature: "*args, sep=' ', end='\\n', file=None, flush=False",
    doc: "Writes values to a stream, by default sys.stdout, with sep between them and end after them.",
    call({ items }: PyTuple, sep, end, file, flush) {
      const flushes = isTrue(flush);
      const stream = file === None ? standardStream("stdout") : file;
      if (stream === None) return None;
      const separator = punctuation(sep, "sep", " ");
      const ending = punctuation(end, "end", "\n");
      writeLine(stream, items, separator, ending);
      if (flushes) callMethod(stream, "flush");
      return None;
    },
  },
  input: {
    signature: "prompt=?, /",
    doc: "Shows a prompt, and reads one line from sys.stdin, without its line end.",
    call(prompt?: Value) {
      const [stdin, stdout, stderr] = ["stdin", "stdout", "stderr"].map((name) => standardStream(name, "input(): "));
      attempt(() => callMethod(stderr, "flush"), ExceptionType);
      if (prompt !== undefined) writeValue(stdout, prompt);
      // The real input flushes the real output whenever it must wait, so lines that are already here cost no write.
      const isStandard = (stream: Value): boolean =>
        stream instanceof PyTextIO && stream.descriptor?.isStandard === true;
      if (!isStandard(stdin) || !isStandard(stdout) || prompt !== undefined)
        attempt(() => callMethod(stdout, "flush"), ExceptionType);
      return withoutLineEnd(callMethod(stdin, "readline"));
    },
  },
});
