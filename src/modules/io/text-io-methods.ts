import { stringValues } from "../../codecs/string-values.ts";
import { callMethod } from "../../runtime/attributes/get.ts";
import { isTrue, repr, toIndex, toSize } from "../../runtime/conversions.ts";
import { methods } from "../../runtime/define/methods.ts";
import { stopIteration, valueError } from "../../runtime/exceptions/errors.ts";
import type { Value } from "../../runtime/object.ts";
import { isEqual, isLess } from "../../runtime/operators/compare.ts";
import { strLength } from "../../runtime/strings.ts";
import { None, typeName } from "../../runtime/values.ts";
import { toCInt, toCSize } from "../../runtime/words.ts";
import { wrongArgument } from "../../types/object/arguments.ts";
import { optionalNameArgument } from "../../types/str/arguments.ts";
import { assignable, returningNone } from "../members.ts";
import { NewlineDecoder } from "./decoders.ts";
import { inAnyCase, ioError, optionalSize, reportsClosed, unsupported } from "./io-object.ts";
import { checkedNewline } from "./newlines.ts";
import { blankConstructor, documented, forwarded, shownAttribute, unpicklable } from "./shared-members.ts";
import { defaultEncoding } from "./text-codec.ts";
import { PyTextIO, TextIOType, type TextSettings } from "./text-io.ts";
import { positionOf, restorePosition, unpackPosition } from "./text-position.ts";

export function textSettings(
  encoding: string | undefined,
  errors: string | undefined,
  newline: string | undefined,
): TextSettings {
  return {
    encoding: encoding === undefined || encoding === "locale" ? defaultEncoding() : encoding,
    errors: errors ?? "strict",
    newline: checkedNewline(newline),
  };
}

function initialise(
  stream: PyTextIO,
  buffer: Value,
  ...[encoding, errors, newline, lineBuffering, writeThrough]: Value[]
): Value {
  stream.inner = undefined;
  const settings = textSettings(
    optionalNameArgument(encoding, "TextIOWrapper() argument 'encoding'"),
    optionalNameArgument(errors, "TextIOWrapper() argument 'errors'"),
    optionalNameArgument(newline, "TextIOWrapper() argument 'newline'"),
  );
  stream.isLineBuffered = isTrue(lineBuffering);
  stream.writesThrough = isTrue(writeThrough);
  stream.attach(buffer, settings);
  return None;
}

function reconfigure(
  stream: PyTextIO,
  encoding: Value,
  errors: Value,
  newline: Value | undefined,
  lineBuffering: Value,
  writeThrough: Value,
): Value {
  const old = stream.settings;
  const newEncoding = optionalNameArgument(encoding, "reconfigure() argument 'encoding'");
  const newErrors = optionalNameArgument(errors, "reconfigure() argument 'errors'");
  const newNewline =
    newline === undefined ? old.newline : optionalNameArgument(newline, "reconfigure() argument 'newline'");
  const changesCodec = encoding !== None || errors !== None || newline !== undefined;
  if (changesCodec && stream.reader?.hasStarted) {
    throw unsupported("It is not possible to set the encoding or newline of stream after the first read");
  }
  const settings = textSettings(
    newEncoding ?? old.encoding,
    newErrors ?? (encoding === None ? old.errors : undefined),
    newNewline,
  );
  const isLineBuffered = lineBuffering === None ? stream.isLineBuffered : toIndex(lineBuffering) !== 0;
  const writesThrough = writeThrough === None ? stream.writesThrough : toIndex(writeThrough) !== 0;
  callMethod(stream, "flush");
  if (changesCodec) stream.configure(stream.buffer, settings);
  stream.isLineBuffered = isLineBuffered;
  stream.writesThrough = writesThrough;
  return None;
}

function seekableBuffer(stream: PyTextIO): Value {
  const buffer = stream.checkOpen();
  if (!stream.isSeekable) throw unsupported("underlying stream is not seekable");
  return buffer;
}

function tell(stream: PyTextIO): Value {
  const buffer = seekableBuffer(stream);
  if (stream.isIterating) throw ioError("telling position disabled by next() call");
  callMethod(stream, "flush");
  const position = callMethod(buffer, "tell");
  return stream.reader === undefined ? position : positionOf(stream.reader, toSize(position));
}

function seekEnd(stream: PyTextIO): Value {
  callMethod(stream, "flush");
  stream.reader?.hold("", undefined);
  stream.reader?.decoder.reset();
  const position = callMethod(stream.buffer, "seek", 0, 2);
  stream.encoder?.restart(isEqual(position, 0));
  return position;
}

function seek(stream: PyTextIO, target: Value, whence: number): Value {
  const buffer = seekableBuffer(stream);
  if (whence < 0 || whence > 2) throw valueError(`invalid whence (${whence}, should be 0, 1 or 2)`);
  if (whence > 0 && !isEqual(target, 0))
    throw unsupported(`can't do nonzero ${whence === 1 ? "cur" : "end"}-relative seeks`);
  if (whence === 2) return seekEnd(stream);
  const packed = whence === 1 ? callMethod(stream, "tell") : target;
  if (isLess(packed, 0)) throw valueError(`negative seek position ${repr(packed)}`);
  callMethod(stream, "flush");
  const position = unpackPosition(toIndex(packed));
  callMethod(buffer, "seek", position.start);
  if (stream.reader !== undefined) restorePosition(stream.reader, buffer, position);
  stream.encoder?.restart(position.start === 0 && position.flags === 0);
  return packed;
}

function nextOfSubclass(stream: PyTextIO): Value | undefined {
  stream.isIterating = true;
  const line = callMethod(stream, "readline");
  const text = stringValues.textIn(line);
  if (text === undefined) throw ioError(`readline() should have returned a str object, not '${typeName(line)}'`);
  stream.isIterating = text !== "";
  return text === "" ? undefined : line;
}

function describe(stream: PyTextIO): string {
  if (stream.inner === undefined && !stream.isDetached) throw valueError("I/O operation on uninitialized object");
  const shown = ["name", "mode"].map((name) => [name, shownAttribute(stream, name)]);
  const details = shown.map(([name, text]) => (text === undefined ? "" : ` ${name}=${text}`)).join("");
  return `<${typeName(stream)}${details} encoding=${repr(stream.settings.encoding)}>`;
}

export const textMethods = methods(TextIOType, () =>
  documented<PyTextIO>({
    __new__: blankConstructor(PyTextIO),
    __init__: {
      signature: "buffer, encoding=None, errors=None, newline=None, line_buffering=False, write_through=False",
      call: initialise,
    },
    __repr__: { call: describe },
    __next__: {
      call(stream) {
        const line = stream.type === TextIOType ? stream.next() : nextOfSubclass(stream);
        if (line === undefined) throw stopIteration();
        return line;
      },
    },
    ...unpicklable,
    ...forwarded(
      (stream: PyTextIO) => stream.buffer,
      ["fileno", "seekable", "readable", "writable", "isatty"],
      ["name", "closed"],
    ),
    reconfigure: {
      signature: "*, encoding=None, errors=None, newline=?, line_buffering=None, write_through=None",
      doc: "Flushes the stream and changes its settings.",
      call: reconfigure,
    },
    write: {
      signature: "text, /",
      call(stream, value) {
        const text = stringValues.textIn(value);
        if (text === undefined) throw wrongArgument("write() argument", "str", value);
        stream.write(text);
        return strLength(text);
      },
    },
    read: {
      signature: "size=-1, /",
      call(stream, size) {
        const count = optionalSize(size);
        const reader = stream.startReading();
        return stringValues.ofText(count < 0 ? reader.readAll() : reader.read(count));
      },
    },
    readline: { signature: "size=-1, /", call: (stream, size) => stringValues.ofText(stream.readLine(toCSize(size))) },
    flush: { call: returningNone((stream) => stream.flush()) },
    close: {
      call(stream) {
        const { buffer } = stream;
        return reportsClosed(buffer)
          ? None
          : inAnyCase(
              () => callMethod(stream, "flush"),
              () => callMethod(buffer, "close"),
            );
      },
    },
    detach: {
      call(stream) {
        const { buffer } = stream;
        callMethod(stream, "flush");
        stream.inner = stream.descriptor = undefined;
        stream.isDetached = true;
        return buffer;
      },
    },
    seek: { signature: "cookie, whence=0, /", call: (stream, target, whence) => seek(stream, target, toCInt(whence)) },
    tell: { call: tell },
    truncate: {
      signature: "pos=None, /",
      call(stream, size) {
        const { buffer } = stream;
        callMethod(stream, "flush");
        return callMethod(buffer, "truncate", size);
      },
    },
    encoding: { isMember: true, get: (stream) => stream.settings.encoding },
    buffer: { isMember: true, get: (stream) => stream.inner ?? None },
    line_buffering: { isMember: true, get: (stream) => stream.isLineBuffered },
    write_through: { isMember: true, get: (stream) => stream.writesThrough },
    errors: { get: (stream) => stream.settings.errors },
    newlines: {
      get: ({ reader }) => (reader?.decoder instanceof NewlineDecoder ? reader.decoder.filter.newlines : None),
    },
    _CHUNK_SIZE: assignable(
      (stream) => stream.chunkSize,
      (stream, size) => {
        const chunkSize = toSize(size);
        if (chunkSize <= 0) throw valueError("a strictly positive integer is required");
        stream.chunkSize = chunkSize;
      },
    ),
  }),
);
