/** The state of unpickling: its input, its stack and its memo. */

import { callMethod, findAttribute } from "../../../../runtime/attributes/get.ts";
import { PyDict } from "../../../../runtime/dict.ts";
import { newError, typeError } from "../../../../runtime/exceptions/errors.ts";
import { EOFErrorType } from "../../../../runtime/exceptions/hierarchy.ts";
import { PyObject, type Value } from "../../../../runtime/object.ts";
import { callee } from "../../../../runtime/special.ts";
import { None, PyList } from "../../../../runtime/values.ts";
import { toCharacters } from "../../text/coercion.ts";
import { BadPickleGetType, unpicklingError } from "./format.ts";
import { importGlobal } from "./globals.ts";

export interface Input {
  /** Gives fewer only at the end. */
  read(count: number): string;
  readLine(): string;
}

export function inputFromString(data: string): Input {
  let position = 0;
  const read = (count: number): string => {
    position += count;
    return data.slice(position - count, position);
  };
  return { read, readLine: () => read((data.indexOf("\n", position) + 1 || data.length) - position) };
}

export function inputFromFile(file: Value): Input {
  const [read, readLine] = ["read", "readline"].map((name) => findAttribute(file, name));
  if (read === undefined || readLine === undefined)
    throw typeError("argument must have 'read' and 'readline' attributes");
  return {
    read: (count) => toCharacters(callee(read).call(count)),
    readLine: () => toCharacters(callee(readLine).call()),
  };
}

export const underflow = (): Value => unpicklingError("unpickling stack underflow");

export class Unpickler extends PyObject {
  memo = new PyDict();
  persistentLoad: Value | undefined = undefined;
  /** None forbids globals altogether. */
  findGlobal: Value | undefined = undefined;
  stack: Value[] = [];
  marks: number[] = [];

  constructor(readonly input: Input) {
    super();
  }

  bytes(count: number): string {
    const bytes = this.input.read(count);
    if (bytes.length < count) throw newError(EOFErrorType);
    return bytes;
  }

  /** Without its end. */
  line(shortest = 1): string {
    const line = this.input.readLine();
    if (line.length <= shortest) throw unpicklingError("pickle data was truncated");
    return line.slice(0, -1);
  }

  get top(): Value {
    const value = this.stack.at(-1);
    if (value === undefined) throw underflow();
    return value;
  }

  pop(): Value {
    const value = this.stack.pop();
    if (value === undefined) throw unpicklingError("bad pickle data");
    return value;
  }

  popSome(count: number): Value[] {
    if (this.stack.length < count) throw underflow();
    return this.stack.splice(this.stack.length - count);
  }

  popMarked(): Value[] {
    const mark = this.marks.pop();
    if (mark === undefined) throw unpicklingError("could not find MARK");
    return this.stack.splice(mark);
  }

  recall(key: Value): Value {
    const value = this.memo.get(key);
    if (value === undefined) throw newError(BadPickleGetType, key);
    return value;
  }

  global(module: string, name: string): Value {
    if (this.findGlobal === None) throw unpicklingError("Global and instance pickles are not supported.");
    return this.findGlobal === undefined ? importGlobal(module, name) : callee(this.findGlobal).call(module, name);
  }

  persistent(identity: Value): Value {
    const { persistentLoad } = this;
    if (persistentLoad === undefined) {
      throw unpicklingError(
        "A load persistent id instruction was encountered,\nbut no persistent_load function was specified.",
      );
    }
    if (!(persistentLoad instanceof PyList)) return callee(persistentLoad).call(identity);
    callMethod(persistentLoad, "append", identity);
    return identity;
  }
}
