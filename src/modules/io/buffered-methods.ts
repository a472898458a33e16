import { stringValues } from "../../codecs/string-values.ts";
import { callMethod } from "../../runtime/attributes/get.ts";
import { toSize } from "../../runtime/conversions.ts";
import { type Member, type Members, methods } from "../../runtime/define/methods.ts";
import { stopIteration, valueError } from "../../runtime/exceptions/errors.ts";
import type { Value } from "../../runtime/object.ts";
import { None, typeName } from "../../runtime/values.ts";
import { toCInt } from "../../runtime/words.ts";
import { toBytes, writableBytes } from "../../types/bytes/buffer.ts";
import { checkAbility, nextLine } from "./base-methods.ts";
import {
  BufferedRandomType,
  BufferedReaderType,
  BufferedWriterType,
  type PyBuffered,
  PyBufferedRandom,
  PyBufferedReader,
  PyBufferedWriter,
} from "./buffered.ts";
import {
  BufferedIOBaseType,
  DEFAULT_BUFFER_SIZE,
  inAnyCase,
  optionalSize,
  PyIOBase,
  streamType,
  unsupported,
} from "./io-object.ts";
import { isRawClosed } from "./raw-calls.ts";
import { blankConstructor, documented, forwarded, shownAttribute, unpicklable } from "./shared-members.ts";

type Ability = Parameters<typeof checkAbility>[1];

function flush(stream: PyBuffered): Value {
  stream.checkOpen("flush of").synchronise();
  return None;
}

function close(stream: PyBuffered): Value {
  const { raw } = stream;
  if (isRawClosed(raw)) return None;
  return inAnyCase(
    () => callMethod(stream, "flush"),
    () => {
      stream.discard();
      return callMethod(raw, "close");
    },
  );
}

function commonMembers(abilities: readonly Ability[]): Members<PyBuffered> {
  return {
    __init__: {
      signature: `raw, buffer_size=${DEFAULT_BUFFER_SIZE}`,
      call(stream, raw, size) {
        const capacity = toSize(size);
        stream.inner = undefined;
        for (const ability of abilities) checkAbility(raw, ability);
        stream.attach(raw, capacity);
        return None;
      },
    },
    __repr__: {
      call(stream) {
        const name = shownAttribute(stream, "name");
        return `<${typeName(stream)}${name === undefined ? "" : ` name=${name}`}>`;
      },
    },
    ...unpicklable,
    ...forwarded(
      (stream: PyBuffered) => stream.raw,
      [...abilities, "seekable", "fileno", "isatty"],
      ["closed", "name", "mode"],
    ),
    raw: { isMember: true, get: (stream) => stream.inner ?? None },
    flush: { call: flush },
    close: { call: close },
    detach: {
      call(stream) {
        const { raw } = stream;
        callMethod(stream, "flush");
        stream.inner = stream.descriptor = undefined;
        stream.isDetached = true;
        return raw;
      },
    },
    tell: { call: (stream) => stream.tell() },
    seek: {
      signature: "target, whence=0, /",
      call(stream, target, whence) {
        const origin = toCInt(whence);
        if (origin < 0 || origin > 2) throw valueError(`whence value ${origin} unsupported`);
        checkAbility(stream.checkOpen("seek of").raw, "seekable");
        return stream.seek(toSize(target), origin);
      },
    },
    truncate: {
      signature: "pos=None, /",
      call(stream, size) {
        stream.checkOpen("truncate of");
        if (stream instanceof PyBufferedReader) throw unsupported("truncate");
        stream.synchronise();
        return callMethod(stream.raw, "truncate", size);
      },
    },
  };
}

function readInto(name: string, mostReads?: number): Member<PyBuffered> {
  return {
    signature: "buffer, /",
    call(stream, buffer) {
      const target = writableBytes(buffer, `${name}() argument`);
      return stream.checkOpen("readinto of").readInto(target, mostReads) ?? None;
    },
  };
}

const readingMembers = (): Members<PyBuffered> => ({
  __next__: {
    call(stream) {
      if (stream.type.isHeap) return nextLine(stream);
      const line = stream.checkOpen("readline of").readLine(-1);
      if (line.length === 0) throw stopIteration();
      return stringValues.ofBytes(line);
    },
  },
  read: {
    signature: "size=-1, /",
    call(stream, size) {
      const wanted = optionalSize(size);
      if (wanted < -1) throw valueError("read length must be non-negative or -1");
      const data = stream.checkOpen("read of").read(wanted);
      return data === undefined ? None : stringValues.ofBytes(data);
    },
  },
  read1: {
    signature: "size=-1, /",
    call(stream, size) {
      const wanted = toSize(size);
      return stringValues.ofBytes(stream.checkOpen("read of").readSome(wanted < 0 ? stream.capacity : wanted));
    },
  },
  peek: {
    signature: "size=0, /",
    call(stream, size) {
      toSize(size);
      return stringValues.ofBytes(stream.checkOpen("peek of").peek());
    },
  },
  readline: {
    signature: "size=-1, /",
    call: (stream, size) => stringValues.ofBytes(stream.checkOpen("readline of").readLine(optionalSize(size))),
  },
  readinto: readInto("readinto"),
  readinto1: readInto("readinto1", 1),
});

const write: Member<PyBuffered> = {
  signature: "buffer, /",
  call(stream, buffer) {
    const data = toBytes(buffer);
    return stream.checkOpen("write to").write(data);
  },
};

/** Two raw streams that serve as one, such as the ends of two pipes. */
class PyBufferedPair extends PyIOBase {
  readonly reader = new PyBufferedReader();
  readonly writer = new PyBufferedWriter();
}
export const BufferedPairType = streamType(
  "BufferedRWPair",
  PyBufferedPair,
  BufferedIOBaseType,
  "Reads one raw stream and writes another, through buffers.",
);

function passedTo(side: "reader" | "writer", name: string): Member<PyBufferedPair> {
  return {
    signature: "argument=?, /",
    call: (pair, argument?: Value) =>
      argument === undefined ? callMethod(pair[side], name) : callMethod(pair[side], name, argument),
  };
}

const pairMembers = (): Members<PyBufferedPair> => ({
  __new__: blankConstructor(PyBufferedPair),
  __init__: {
    signature: `reader, writer, buffer_size=${DEFAULT_BUFFER_SIZE}, /`,
    call(pair, reader, writer, size) {
      checkAbility(reader, "readable");
      checkAbility(writer, "writable");
      pair.reader.attach(reader, toSize(size));
      pair.writer.attach(writer, toSize(size));
      return None;
    },
  },
  ...Object.fromEntries(
    ["read", "peek", "read1", "readinto", "readinto1"].map((name) => [name, passedTo("reader", name)]),
  ),
  write: passedTo("writer", "write"),
  ...forwarded((pair: PyBufferedPair) => pair.reader, ["readable"]),
  ...forwarded((pair: PyBufferedPair) => pair.writer, ["writable", "flush"], ["closed"]),
  close: {
    call: ({ reader, writer }) =>
      inAnyCase(
        () => close(writer),
        () => close(reader),
      ),
  },
  isatty: { call: ({ reader, writer }) => callMethod(writer, "isatty") || callMethod(reader, "isatty") },
});

export const bufferedTables = [
  methods(BufferedReaderType, () =>
    documented<PyBuffered>({
      __new__: blankConstructor(PyBufferedReader),
      ...commonMembers(["readable"]),
      ...readingMembers(),
      ...forwarded((stream: PyBuffered) => stream.raw, ["flush"]),
    }),
  ),
  methods(BufferedWriterType, () =>
    documented<PyBuffered>({ __new__: blankConstructor(PyBufferedWriter), ...commonMembers(["writable"]), write }),
  ),
  methods(BufferedRandomType, () =>
    documented<PyBuffered>({
      __new__: blankConstructor(PyBufferedRandom),
      ...commonMembers(["seekable", "readable", "writable"]),
      ...readingMembers(),
      write,
    }),
  ),
  methods(BufferedPairType, () => documented(pairMembers())),
];
