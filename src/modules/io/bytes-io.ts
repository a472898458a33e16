/** `BytesIO`: a stream of bytes in memory. */

import { stringValues } from "../../codecs/string-values.ts";
import { methods } from "../../runtime/define/methods.ts";
import { overflowError, stopIteration, typeError, valueError } from "../../runtime/exceptions/errors.ts";
import { forEach } from "../../runtime/iteration.ts";
import type { Value } from "../../runtime/object.ts";
import { nativeType } from "../../runtime/type.ts";
import { intValue, None, PyList, PyTuple, tupleOf, typeName } from "../../runtime/values.ts";
import { toCInt, toCSize } from "../../runtime/words.ts";
import { toBytes, writableBytes } from "../../types/bytes/buffer.ts";
import { ByteStore } from "../../types/bytes/byte-store.ts";
import { exporterMembers, viewOf } from "../../types/memoryview/exporting.ts";
import { BufferedIOBaseType, closedFile, optionalSize, PyIOBase, streamType } from "./io-object.ts";
import { blankConstructor, documented, restoreAttributes, savedAttributes } from "./shared-members.ts";

const LINE_FEED = 10;

class StreamStore extends ByteStore {
  declare readonly isStreamStore: true;
}
export const StreamStoreType = nativeType("_BytesIOBuffer", StreamStore, { module: "_io", isFinal: true });

class PyBytesIO extends PyIOBase {
  store = new StreamStore();
  position = 0;

  /** Gives the result, unless the stream is closed. */
  ifOpen<Result>(result: Result): Result {
    if (this.isClosed) throw closedFile();
    return result;
  }

  /** The next bytes themselves, without moving past them. */
  ahead(limit: number): Uint8Array {
    const { storage, length } = this.ifOpen(this.store);
    return storage.subarray(this.position, limit < 0 ? length : Math.min(this.position + limit, length));
  }

  read(limit: number): Value {
    const data = this.ahead(limit).slice();
    this.position += data.length;
    return stringValues.ofBytes(data);
  }

  readLine(limit: number): Value {
    return this.read(this.ahead(limit).indexOf(LINE_FEED) + 1 || limit);
  }

  write(value: Value): number {
    const data = toBytes(this.ifOpen(value));
    const { store, position } = this.ifOpen(this);
    store.withdrawExports();
    if (data.length === 0) return 0;
    const { length } = store;
    if (position + data.length > length) store.resize(position + data.length);
    if (position > length) store.storage.fill(0, length, position);
    store.storage.set(data, position);
    this.position += data.length;
    return data.length;
  }

  override next(): Value | undefined {
    return this.ahead(1).length === 0 ? undefined : this.readLine(-1);
  }
}
export const BytesIOType = streamType("BytesIO", PyBytesIO, BufferedIOBaseType, "A stream of bytes in memory.");

function initialise(stream: PyBytesIO, initial: Value = None): Value {
  stream.store.withdrawExports();
  stream.store = new StreamStore();
  stream.position = 0;
  stream.isClosed = false;
  if (initial !== None) stream.write(initial);
  stream.position = 0;
  return None;
}

function seek(stream: PyBytesIO, offset: number, whence: number): number {
  const { length } = stream.ifOpen(stream.store);
  if (offset < 0 && whence === 0) throw valueError(`negative seek value ${offset}`);
  if (whence < 0 || whence > 2) throw valueError(`invalid whence (${whence}, should be 0, 1 or 2)`);
  const position = Math.max(0, [0, stream.position, length][whence] + offset);
  if (position > Number.MAX_SAFE_INTEGER) throw overflowError("new position too large");
  stream.position = position;
  return position;
}

function readLines(stream: PyBytesIO, hint: Value): Value {
  if (stream.ifOpen(hint) !== None && intValue(hint) === undefined)
    throw typeError(`integer argument expected, got '${typeName(hint)}'`);
  const limit = optionalSize(hint);
  const end = limit > 0 ? Math.min(stream.position + limit, stream.store.length) : stream.store.length;
  const lines: Value[] = [];
  while (stream.position < end) lines.push(stream.readLine(-1));
  return new PyList(lines);
}

function restoreState(stream: PyBytesIO, state: Value): Value {
  if (!(state instanceof PyTuple) || state.items.length < 3) {
    throw typeError(`${typeName(stream)}.__setstate__ argument should be 3-tuple, got ${typeName(state)}`);
  }
  const [data, position, attributes] = state.items;
  initialise(stream, stringValues.ofBytes(toBytes(stream.ifOpen(data))));
  if (intValue(position) === undefined)
    throw typeError(`second item of state must be an integer, not ${typeName(position)}`);
  if (toCSize(position) < 0) throw valueError("position value cannot be negative");
  stream.position = toCSize(position);
  restoreAttributes(stream, attributes, "third");
  return None;
}

function contents(stream: PyBytesIO): Value {
  return stringValues.ofBytes(stream.ifOpen(stream.store).data.slice());
}

export const streamStoreMethods = methods(StreamStoreType, exporterMembers);

export const bytesStreamMethods = methods(BytesIOType, () =>
  documented<PyBytesIO>({
    __new__: blankConstructor(PyBytesIO),
    __init__: { signature: "initial_bytes=b''", call: initialise },
    __iter__: { call: (stream) => stream },
    __next__: {
      call(stream) {
        if (stream.ahead(1).length === 0) throw stopIteration();
        return stream.readLine(-1);
      },
    },
    __getstate__: {
      doc: "What a copy needs.",
      call: (stream) => tupleOf([contents(stream), stream.position, savedAttributes(stream)]),
    },
    __setstate__: { signature: "state, /", doc: "Takes on what __getstate__ returned.", call: restoreState },
    getvalue: { doc: "All the bytes.", call: contents },
    getbuffer: {
      doc: "A memoryview through which the bytes can be changed.",
      call: (stream) => viewOf(stream.ifOpen(stream.store)),
    },
    read: { signature: "size=-1, /", call: (stream, size) => stream.read(optionalSize(size)) },
    read1: { signature: "size=-1, /", call: (stream, size) => stream.read(optionalSize(size)) },
    readline: { signature: "size=-1, /", call: (stream, size) => stream.readLine(optionalSize(size)) },
    readlines: { signature: "size=None, /", call: readLines },
    readinto: {
      signature: "buffer, /",
      call(stream, buffer) {
        const target = writableBytes(buffer, "readinto() argument");
        const data = stream.ahead(target.length);
        target.set(data);
        stream.position += data.length;
        return data.length;
      },
    },
    write: { signature: "b, /", call: (stream, data) => stream.write(data) },
    writelines: {
      signature: "lines, /",
      call(stream, lines) {
        forEach(stream.ifOpen(lines), (line) => stream.write(line));
        return None;
      },
    },
    tell: { call: (stream) => stream.ifOpen(stream.position) },
    seek: {
      signature: "pos, whence=0, /",
      call: (stream, offset, whence) => seek(stream, toCSize(offset), toCInt(whence)),
    },
    truncate: {
      signature: "size=None, /",
      call(stream, size) {
        const length = stream.ifOpen(size === None ? stream.position : optionalSize(size));
        stream.store.withdrawExports();
        if (length < 0) throw valueError(`negative size value ${length}`);
        if (length < stream.store.length) stream.store.resize(length);
        return length;
      },
    },
    close: {
      call(stream) {
        initialise(stream);
        stream.isClosed = true;
        return None;
      },
    },
    flush: { call: (stream) => stream.ifOpen(None) },
    isatty: { call: (stream) => stream.ifOpen(false) },
    seekable: { call: (stream) => stream.ifOpen(true) },
    readable: { call: (stream) => stream.ifOpen(true) },
    writable: { call: (stream) => stream.ifOpen(true) },
    closed: { get: (stream) => stream.isClosed },
  }),
);
