/** What the abstract streams offer a subclass, in terms of the few methods that it defines. */
import { stringValues } from "../../codecs/string-values.ts";
import { callMethod, findAttribute } from "../../runtime/attributes/get.ts";
import { instanceDict } from "../../runtime/attributes/storage.ts";
import { lengthOf, toSize } from "../../runtime/conversions.ts";
import { type Member, methods } from "../../runtime/define/methods.ts";
import { newError, stopIteration, typeError, valueError } from "../../runtime/exceptions/errors.ts";
import { NotImplementedErrorType } from "../../runtime/exceptions/hierarchy.ts";
import { pollInterrupt } from "../../runtime/interrupts.ts";
import { forEach, iterate } from "../../runtime/iteration.ts";
import { checkSize } from "../../runtime/limits.ts";
import type { Value } from "../../runtime/object.ts";
import { callee } from "../../runtime/special.ts";
import { None, PyList, typeName } from "../../runtime/values.ts";
import { PyByteArray } from "../../types/bytearray/bytearray.ts";
import { writableBytes } from "../../types/bytes/buffer.ts";
import { allocateBytes, ByteStore } from "../../types/bytes/byte-store.ts";
import { textArgument } from "../../types/str/arguments.ts";
import {
  BufferedIOBaseType,
  closedFile,
  DEFAULT_BUFFER_SIZE,
  IOBaseType,
  inAnyCase,
  ioError,
  optionalSize,
  PyIOBase,
  RawIOBaseType,
  reportsClosed,
  TextIOBaseType,
  unsupported,
} from "./io-object.ts";
import { blankConstructor, closeQuietly, documented } from "./shared-members.ts";

const LINE_FEED = 10;

function refusing(name: string, signature = ""): Member<PyIOBase> {
  return {
    signature,
    call() {
      throw unsupported(name);
    },
  };
}

/** Gives the result, unless the stream is closed. */
function ifOpen(stream: Value, result: Value = None): Value {
  if (reportsClosed(stream)) throw closedFile();
  return result;
}

export function checkAbility(stream: Value, ability: "readable" | "writable" | "seekable"): true {
  if (callMethod(stream, ability) !== true) throw unsupported(`File or stream is not ${ability}.`);
  return true;
}

export function closeStream(stream: PyIOBase): Value {
  if (stream.isClosed) return None;
  return inAnyCase(
    () => callMethod(stream, "flush"),
    () => {
      stream.isClosed = true;
      return None;
    },
  );
}

function bytesFrom(method: string, result: Value): Uint8Array {
  const data = stringValues.bytesIn(result);
  if (data !== undefined) return data;
  throw ioError(`${method}() should have returned a bytes object, not '${typeName(result)}'`);
}

function readLine(stream: PyIOBase, limit: number): Value {
  const peek = findAttribute(stream, "peek");
  const line = new ByteStore();
  while ((limit < 0 || line.length < limit) && line.storage[line.length - 1] !== LINE_FEED) {
    const ahead = peek === undefined ? undefined : bytesFrom("peek", callee(peek).call(1));
    const count = ahead === undefined ? 1 : ahead.indexOf(LINE_FEED) + 1 || ahead.length || 1;
    const piece = bytesFrom(
      "read",
      callMethod(stream, "read", limit < 0 ? count : Math.min(count, limit - line.length)),
    );
    if (piece.length === 0) break;
    line.append(piece);
    pollInterrupt();
  }
  return stringValues.ofBytes(line.data.slice());
}

function readLines(stream: Value, limit: number): PyList {
  const lines: Value[] = [];
  const iterator = iterate(stream);
  let total = 0;
  for (let line = iterator.next(); line !== undefined; line = iterator.next()) {
    checkSize(lines.push(line));
    if (limit > 0) total += lengthOf(line);
    if (limit > 0 && total > limit) break;
    pollInterrupt();
  }
  return new PyList(lines);
}

/** `__next__` for a stream whose `readline` may be a program's. */
export function nextLine(stream: PyIOBase): Value {
  const line = callMethod(stream, "readline");
  if (lengthOf(line) === 0) throw stopIteration();
  return line;
}

export const ioBaseMethods = methods(IOBaseType, () =>
  documented<PyIOBase>({
    __new__: blankConstructor(PyIOBase),
    __dict__: { get: instanceDict },
    __iter__: { call: (stream) => ifOpen(stream, stream) },
    __next__: { call: nextLine },
    __del__: { call: closeQuietly },
    __enter__: {
      doc: "Returns the stream.",
      call(stream) {
        ifOpen(stream);
        if (stream.descriptor !== undefined) stream.descriptor.isInWithBlock = true;
        return stream;
      },
    },
    __exit__: { signature: "*args", doc: "Closes the stream.", call: (stream) => callMethod(stream, "close") },
    seek: refusing("seek", "offset, whence=0, /"),
    tell: { call: (stream) => callMethod(stream, "seek", 0, 1) },
    truncate: refusing("truncate", "size=None, /"),
    fileno: refusing("fileno"),
    flush: {
      call(stream) {
        if (stream.isClosed) throw closedFile();
        return None;
      },
    },
    close: { call: closeStream },
    closed: { get: (stream) => stream.isClosed },
    seekable: { call: () => false },
    readable: { call: () => false },
    writable: { call: () => false },
    isatty: { call: (stream) => ifOpen(stream, false) },
    _checkClosed: { signature: "*args", call: (stream) => ifOpen(stream) },
    _checkSeekable: { signature: "*args", call: (stream) => checkAbility(stream, "seekable") },
    _checkReadable: { signature: "*args", call: (stream) => checkAbility(stream, "readable") },
    _checkWritable: { signature: "*args", call: (stream) => checkAbility(stream, "writable") },
    readline: { signature: "size=-1, /", call: (stream, size) => readLine(stream, optionalSize(size)) },
    readlines: {
      signature: "hint=-1, /",
      call: (stream, hint) => readLines(stream, optionalSize(hint)),
    },
    writelines: {
      signature: "lines, /",
      call(stream, lines) {
        ifOpen(stream);
        forEach(lines, (line) => callMethod(stream, "write", line));
        return None;
      },
    },
  }),
);

/** Calls `read` until it gives nothing. None, from a stream that would block, is passed on if nothing came first. */
export function readToEnd(read: () => Value): Value {
  const all = new ByteStore();
  for (;;) {
    const piece = read();
    if (piece === None && all.length === 0) return None;
    const data = stringValues.bytesIn(piece);
    if (piece !== None && data === undefined) throw typeError("read() should return bytes");
    if (data === undefined || data.length === 0) return stringValues.ofBytes(all.data.slice());
    all.append(data);
    pollInterrupt();
  }
}

function unwritten(): never {
  throw newError(NotImplementedErrorType);
}

export const rawBaseMethods = methods(RawIOBaseType, () =>
  documented<PyIOBase>({
    read: {
      signature: "size=-1, /",
      call(stream, size) {
        const wanted = toSize(size);
        if (wanted < 0) return callMethod(stream, "readall");
        const target = new PyByteArray(allocateBytes(wanted));
        const result = callMethod(stream, "readinto", target);
        if (result === None) return None;
        const count = toSize(result);
        if (count < 0 || count > target.length)
          throw valueError(`readinto returned ${count} outside buffer size ${wanted}`);
        return stringValues.ofBytes(target.data.slice(0, count));
      },
    },
    readall: { call: (stream) => readToEnd(() => callMethod(stream, "read", DEFAULT_BUFFER_SIZE)) },
    readinto: { signature: "*args", call: unwritten },
    write: { signature: "*args", call: unwritten },
  }),
);

function readIntoThrough(method: string, name: string): Member<PyIOBase> {
  return {
    signature: "buffer, /",
    call(stream, buffer) {
      const target = writableBytes(buffer, `${name}() argument`);
      const piece = stringValues.bytesIn(callMethod(stream, method, target.length));
      if (piece === undefined) throw typeError("read() should return bytes");
      const { length } = piece;
      if (length > target.length) {
        throw valueError(`read() returned too much data: ${target.length} bytes requested, ${length} returned`);
      }
      target.set(piece);
      return length;
    },
  };
}

export const bufferedBaseMethods = methods(BufferedIOBaseType, () =>
  documented<PyIOBase>({
    detach: refusing("detach"),
    read: refusing("read", "size=-1, /"),
    read1: refusing("read1", "size=-1, /"),
    write: refusing("write", "b, /"),
    readinto: readIntoThrough("read", "readinto"),
    readinto1: readIntoThrough("read1", "readinto1"),
  }),
);

export const textBaseMethods = methods(TextIOBaseType, () =>
  documented<PyIOBase>({
    detach: refusing("detach"),
    read: refusing("read", "size=-1, /"),
    readline: refusing("readline", "size=-1, /"),
    write: {
      signature: "s, /",
      call(_stream, text) {
        textArgument(text, "write() argument 1");
        throw unsupported("write");
      },
    },
    encoding: { get: () => None },
    newlines: { get: () => None },
    errors: { get: () => None },
  }),
);
