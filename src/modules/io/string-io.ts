/** `StringIO`: a stream of text in memory. */

import { stringValues } from "../../codecs/string-values.ts";
import { callMethod } from "../../runtime/attributes/get.ts";
import { repr } from "../../runtime/conversions.ts";
import { methods } from "../../runtime/define/methods.ts";
import { stopIteration, typeError, valueError } from "../../runtime/exceptions/errors.ts";
import type { Value } from "../../runtime/object.ts";
import { strLength } from "../../runtime/strings.ts";
import { intValue, None, PyTuple, strValue, tupleOf, typeName } from "../../runtime/values.ts";
import { toCInt, toCSize } from "../../runtime/words.ts";
import { ioError, optionalSize, PyIOBase, streamType, TextIOBaseType } from "./io-object.ts";
import { checkedNewline, type Newline, NewlineFilter, newlinesForWriting } from "./newlines.ts";
import { blankConstructor, documented, restoreAttributes, savedAttributes } from "./shared-members.ts";
import { TextStore } from "./text-store.ts";

export class PyStringIO extends PyIOBase {
  readonly store = new TextStore();
  position = 0;
  isInitialised = false;
  newline: Newline = "\n";
  filter: NewlineFilter | undefined = undefined;

  initialised(): this {
    if (!this.isInitialised) throw valueError("I/O operation on uninitialized object");
    return this;
  }

  /** Gives the result, unless the stream is closed. */
  ifOpen<Result>(result: Result): Result {
    if (this.initialised().isClosed) throw valueError("I/O operation on closed file");
    return result;
  }

  write(text: string): void {
    if (this.ifOpen(text) === "") return;
    const translated = newlinesForWriting(this.filter?.filter(text, true) ?? text, this.newline);
    this.position = this.store.write(this.position, translated);
  }

  read(count: number): string {
    const { length } = this.ifOpen(this.store);
    const start = this.position;
    if (start >= length) return "";
    this.position = count < 0 ? length : Math.min(start + count, length);
    return this.store.slice(start, this.position);
  }

  readLine(limit: number): string {
    const line = this.ifOpen(this.store).lineAt(this.position, this.newline);
    const length = strLength(line);
    if (limit >= 0 && limit < length) return this.read(limit);
    this.position += length;
    return line;
  }

  override next(): Value | undefined {
    const line = this.readLine(-1);
    return line === "" ? undefined : stringValues.ofText(line);
  }
}
export const StringIOType = streamType("StringIO", PyStringIO, TextIOBaseType, "A stream of text in memory.");

export function initialise(stream: PyStringIO, initial: Value, newline: Value): Value {
  const ending = strValue(newline);
  if (ending === undefined && newline !== None)
    throw typeError(`newline must be str or None, not ${typeName(newline)}`);
  stream.newline = checkedNewline(ending, repr(newline));
  const text = initial === None ? "" : stringValues.textIn(initial);
  if (text === undefined) throw typeError(`initial_value must be str or None, not ${typeName(initial)}`);
  stream.filter = ending ? undefined : new NewlineFilter(ending === undefined);
  stream.isInitialised = true;
  stream.isClosed = false;
  stream.store.replace("");
  stream.position = 0;
  stream.write(text);
  stream.position = 0;
  return None;
}

function seek(stream: PyStringIO, position: number, whence: number): number {
  const { length } = stream.ifOpen(stream.store);
  if (whence < 0 || whence > 2) throw valueError(`Invalid whence (${whence}, should be 0, 1 or 2)`);
  if (position < 0 && whence === 0) throw valueError(`Negative seek position ${position}`);
  if (position !== 0 && whence !== 0) throw ioError("Can't do nonzero cur-relative seeks");
  stream.position = [position, stream.position, length][whence];
  return stream.position;
}

function restoreState(stream: PyStringIO, state: Value): Value {
  if (stream.isClosed) throw valueError("I/O operation on closed file");
  if (!(state instanceof PyTuple) || state.items.length < 4) {
    throw typeError(`${typeName(stream)}.__setstate__ argument should be 4-tuple, got ${typeName(state)}`);
  }
  const [text, newline, position, attributes] = state.items;
  initialise(stream, text, newline);
  stream.store.replace(strValue(text) ?? "");
  if (intValue(position) === undefined)
    throw typeError(`third item of state must be an integer, got ${typeName(position)}`);
  if (toCSize(position) < 0) throw valueError("position value cannot be negative");
  stream.position = toCSize(position);
  restoreAttributes(stream, attributes, "fourth");
  return None;
}

function contents(stream: PyStringIO): Value {
  return stringValues.ofText(stream.ifOpen(stream.store).text);
}

export const stringStreamMethods = methods(StringIOType, () =>
  documented<PyStringIO>({
    __new__: blankConstructor(PyStringIO),
    __init__: { signature: "initial_value='', newline='\\n'", call: initialise },
    __next__: {
      call(stream) {
        const line =
          stream.type === StringIOType
            ? stringValues.ofText(stream.readLine(-1))
            : callMethod(stream.ifOpen(stream), "readline");
        if (stringValues.textIn(line) === undefined)
          throw ioError(`readline() should have returned a str object, not '${typeName(line)}'`);
        if (stringValues.textIn(line) === "") throw stopIteration();
        return line;
      },
    },
    __getstate__: {
      doc: "What a copy needs.",
      call: (stream) => tupleOf([contents(stream), stream.newline ?? None, stream.position, savedAttributes(stream)]),
    },
    __setstate__: { signature: "state, /", doc: "Takes on what __getstate__ returned.", call: restoreState },
    getvalue: { doc: "All the text.", call: (stream) => contents(stream) },
    read: { signature: "size=-1, /", call: (stream, size) => stringValues.ofText(stream.read(optionalSize(size))) },
    readline: {
      signature: "size=-1, /",
      call: (stream, size) => stringValues.ofText(stream.readLine(optionalSize(size))),
    },
    write: {
      signature: "s, /",
      call(stream, value) {
        const text = stringValues.textIn(value);
        if (text === undefined) throw typeError(`string argument expected, got '${typeName(value)}'`);
        stream.write(text);
        return strLength(text);
      },
    },
    tell: { call: (stream) => stream.ifOpen(stream.position) },
    seek: {
      signature: "pos, whence=0, /",
      call: (stream, position, whence) => seek(stream, toCSize(position), toCInt(whence)),
    },
    truncate: {
      signature: "pos=None, /",
      call(stream, size) {
        const length = stream.ifOpen(size === None ? stream.position : optionalSize(size));
        if (length < 0) throw valueError(`Negative size value ${length}`);
        if (length < stream.store.length) stream.store.replace(stream.store.slice(0, length));
        return length;
      },
    },
    close: {
      call(stream) {
        stream.isClosed = true;
        stream.store.replace("");
        return None;
      },
    },
    seekable: { call: (stream) => stream.ifOpen(true) },
    readable: { call: (stream) => stream.ifOpen(true) },
    writable: { call: (stream) => stream.ifOpen(true) },
    closed: { get: (stream) => stream.initialised().isClosed },
    newlines: { get: (stream) => stream.ifOpen(stream.filter)?.newlines ?? None },
    line_buffering: { get: (stream) => stream.ifOpen(false) },
  }),
);
