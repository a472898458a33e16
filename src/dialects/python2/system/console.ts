/** The `print` function, `raw_input` and `input`. */
import { imported } from "../../../modules/imported.ts";
import { callMethod } from "../../../runtime/attributes/get.ts";
import { str } from "../../../runtime/conversions.ts";
import { functions } from "../../../runtime/define/builtin-function.ts";
import { newError, typeError } from "../../../runtime/exceptions/errors.ts";
import { EOFErrorType } from "../../../runtime/exceptions/hierarchy.ts";
import type { Value } from "../../../runtime/object.ts";
import { callee } from "../../../runtime/special.ts";
import { None, type PyTuple, strValue, typeName } from "../../../runtime/values.ts";
import { isUnicode, unicodeOf } from "../text/unicode.ts";
import { PyFile, UNLIMITED } from "./files/file.ts";
import { standardStream, swapSoftspace, writeValue } from "./print.ts";

function punctuation(value: Value, name: string, usual: string, asUnicode: boolean): Value {
  if (value === None) return asUnicode ? unicodeOf(usual) : usual;
  if (strValue(value) === undefined) throw typeError(`${name} must be None, str or unicode, not ${typeName(value)}`);
  return value;
}

function readInput(prompt: Value | undefined): Value {
  const [stdin, stdout] = ["stdin", "stdout"].map((name) => standardStream(name, "[raw_]input: "));
  if (swapSoftspace(stdout, false)) writeValue(stdout, " ");
  if (prompt !== undefined) writeValue(stdout, prompt);
  const line = stdin instanceof PyFile ? stdin.forReading().readLine(UNLIMITED) : callMethod(stdin, "readline");
  const text = strValue(line);
  if (text === undefined) throw typeError("object.readline() returned non-string");
  if (text === "") throw newError(EOFErrorType, "EOF when reading a line");
  if (!text.endsWith("\n")) return line;
  return isUnicode(line) ? unicodeOf(text.slice(0, -1)) : text.slice(0, -1);
}

const PROMPTING = {
  signature: "prompt=?, /",
  arityError: (given: number) => `[raw_]input expected at most 1 arguments, got ${given}`,
};

export const consoleFunctions = functions({
  print: {
    signature: "*args, sep=None, end=None, file=None",
    doc: "Writes values to a file, by default sys.stdout, with sep between them and end after them.",
    keywordError: (name) => `'${name}' is an invalid keyword argument for this function`,
    call({ items }: PyTuple, sep, end, file) {
      const stream = file === None ? standardStream("stdout") : file;
      if (stream === None) return None;
      const asUnicode = isUnicode(sep) || isUnicode(end) || items.some(isUnicode);
      const separator = punctuation(sep, "sep", " ", asUnicode);
      const ending = punctuation(end, "end", "\n", asUnicode);
      for (const [index, item] of items.entries()) {
        if (index > 0) writeValue(stream, separator);
        writeValue(stream, item);
      }
      writeValue(stream, ending);
      return None;
    },
  },
  raw_input: {
    ...PROMPTING,
    doc: "Shows a prompt, and reads one line from sys.stdin, without its line end.",
    call: readInput,
  },
  input: {
    ...PROMPTING,
    doc: "Shows a prompt, and evaluates one line from sys.stdin: eval(raw_input(prompt)).",
    call(prompt?: Value) {
      const line = str(readInput(prompt));
      return callee(imported("__builtin__", "eval")).call(line);
    },
  },
});
