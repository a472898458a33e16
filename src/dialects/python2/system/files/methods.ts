/** The methods of `file`, and `open`. */

import { latin1Bytes } from "../../../../codecs/single-byte.ts";
import { arity } from "../../../../modules/arguments.ts";
import { host, succeeded } from "../../../../modules/io/host-calls.ts";
import { DEFAULT_BUFFER_SIZE } from "../../../../modules/io/io-object.ts";
import { blankConstructor, DOCS } from "../../../../modules/io/shared-members.ts";
import { returningNone } from "../../../../modules/members.ts";
import { callMethod } from "../../../../runtime/attributes/get.ts";
import { repr, toSize } from "../../../../runtime/conversions.ts";
import { functions } from "../../../../runtime/define/builtin-function.ts";
import { iteratorMethods, type Member } from "../../../../runtime/define/methods.ts";
import { typeError } from "../../../../runtime/exceptions/errors.ts";
import { DeprecationWarningType } from "../../../../runtime/exceptions/hierarchy.ts";
import { addressOf } from "../../../../runtime/hash.ts";
import { interpreter } from "../../../../runtime/interpreter.ts";
import { forEach, isIterable } from "../../../../runtime/iteration.ts";
import { checkSize } from "../../../../runtime/limits.ts";
import type { Value } from "../../../../runtime/object.ts";
import { None, PyFloat, PyList } from "../../../../runtime/values.ts";
import { writableBytes } from "../../../../types/bytes/buffer.ts";
import { indexArgument, sizeArgument } from "../../arguments/integers.ts";
import { dataArgument, findData, stringArgument } from "../../arguments/strings.ts";
import { isUnicode } from "../../text/unicode.ts";
import { hostPath } from "../names.ts";
import { encodedFor } from "../print.ts";
import { FileType, PyFile, UNLIMITED } from "./file.ts";

const OPENING = { signature: "name, mode='r', buffering=-1", arityError: arity("file", 1, 3) };

/** A closed file is complained of before a missing argument, so some methods count theirs themselves. */
const wrongCount = (given: number): string => `function takes exactly 1 argument (${given} given)`;

function openNamed(file: PyFile, name: Value, mode: Value, buffering: Value): PyFile {
  file.close();
  const path = hostPath(name, "file() argument 1");
  return file.openPath(path, name, stringArgument(mode, "file() argument 2"), sizeArgument(buffering));
}

function limitOf(size: Value): number {
  const limit = sizeArgument(size);
  return limit < 0 ? UNLIMITED : limit;
}

/** The hint is rounded up to whole blocks, and the line in which the last block ends is finished. */
function readLines(file: PyFile, hint: number): Value {
  const limit = hint > 0 ? Math.max(hint, DEFAULT_BUFFER_SIZE) : UNLIMITED;
  const lines: Value[] = [];
  for (let total = 0; total < limit; ) {
    const line = file.readLine(UNLIMITED);
    if (line === "") break;
    checkSize(lines.push(line));
    total += line.length;
  }
  return new PyList(lines);
}

function bytesToWrite(file: PyFile, value: Value): string {
  if (typeof value === "string") return value;
  if (file.mode.includes("b")) return dataArgument(value, "argument 1");
  const bytes = isUnicode(value) ? encodedFor(file, value) : findData(value);
  if (bytes === undefined) throw typeError("expected a string or other character buffer object");
  return bytes;
}

function writeLines(file: PyFile, lines: Value): void {
  if (!isIterable(lines)) throw typeError("writelines() requires an iterable argument");
  forEach(lines, (line) => {
    const bytes = findData(line);
    if (bytes === undefined) throw typeError("writelines() argument must be a sequence of strings");
    file.softspace = 0;
    file.forWriting().write(bytes);
  });
}

function offsetOf(value: Value): number {
  if (value instanceof PyFloat) {
    interpreter.services.warn(DeprecationWarningType, "integer argument expected, got float");
    return Math.trunc(value.value) || 0;
  }
  return toSize(indexArgument(value), "Python int too large to convert to C long");
}

function checkedOpen(file: PyFile): PyFile {
  return file.open && file;
}

/** A method that needs the file open, and gives None. */
function whileOpen(doc: string, act: (file: PyFile, ...args: Value[]) => unknown): Member<PyFile> {
  return { doc, call: returningNone((file, first, second) => act(checkedOpen(file), first, second)) };
}

export const fileMethods = iteratorMethods(FileType, {
  __new__: blankConstructor(PyFile),
  __init__: { ...OPENING, call: (file, name, mode, buffering) => openNamed(file, name, mode, buffering) && None },
  __repr__: {
    call: (file) =>
      `<${file.descriptor ? "open" : "closed"} file ${repr(file.name)}, mode '${file.mode}' at ${addressOf(file)}>`,
  },
  __iter__: { call: checkedOpen },
  __enter__: {
    doc: "Returns the file.",
    call(file) {
      file.open.isInWithBlock = true;
      return file;
    },
  },
  __exit__: {
    signature: "*args",
    doc: "Closes the file.",
    call(file) {
      callMethod(file, "close");
      return None;
    },
  },
  read: {
    signature: "size=-1, /",
    doc: "Reads up to size bytes, or all the rest if size is negative.",
    arityError: arity("read", 0, 1),
    call: (file, size) => file.forReading().read(limitOf(size)),
  },
  readline: {
    signature: "size=-1, /",
    doc: "Reads up to the end of a line, or size bytes if that comes first.",
    arityError: arity("readline", 0, 1),
    call: (file, size) => file.forReading().readLine(limitOf(size)),
  },
  readlines: {
    signature: "sizehint=0, /",
    doc: "A list of the remaining lines, stopping once they add up to about sizehint bytes.",
    arityError: arity("readlines", 0, 1),
    call: (file, hint) => readLines(file.forReading(), sizeArgument(hint)),
  },
  readinto: {
    signature: "buffer=?, /",
    doc: DOCS.readinto,
    call(file, buffer?: Value) {
      file.forReading();
      if (buffer === undefined) throw typeError(wrongCount(0));
      const target = writableBytes(buffer);
      const data = latin1Bytes(file.read(target.length));
      target.set(data);
      return data.length;
    },
  },
  xreadlines: { doc: "Returns the file, which iterates over its lines.", call: checkedOpen },
  write: {
    signature: "data=?, /",
    doc: "Writes a string. It may wait in a buffer until flush or close.",
    arityError: wrongCount,
    call(file, data?: Value) {
      file.forWriting();
      if (data === undefined) throw typeError(wrongCount(0));
      const bytes = bytesToWrite(file, data);
      file.softspace = 0;
      file.write(bytes);
      return None;
    },
  },
  writelines: {
    signature: "lines, /",
    ...whileOpen(DOCS.writelines, (file, lines) => writeLines(file.forWriting(), lines)),
  },
  flush: whileOpen(DOCS.flush, (file) => file.drain()),
  seek: {
    signature: "offset=?, whence=0, /",
    arityError: arity("seek", 1, 2),
    ...whileOpen(
      "Moves from the start (0), the current position (1) or the end (2).",
      (file, offset?: Value, whence: Value = 0) => {
        if (offset === undefined) throw typeError(arity("seek", 1, 2)(0));
        file.seek(offsetOf(offset), sizeArgument(whence));
      },
    ),
  },
  tell: { doc: DOCS.tell, call: (file) => file.tell() },
  truncate: {
    signature: "size=?, /",
    ...whileOpen(DOCS.truncate, (file, size?: Value) => {
      const position = file.forWriting().tell();
      succeeded(host().truncate(file.open.use(), size === undefined ? position : sizeArgument(size)));
      file.seek(position, 0);
    }),
  },
  close: {
    doc: "Flushes the file and closes it. Closing it again does nothing.",
    call(file) {
      file.close();
      return None;
    },
  },
  fileno: { doc: DOCS.fileno, call: (file) => file.open.reveal() },
  isatty: { doc: "Whether the file is a terminal.", call: (file) => file.isTerminal },
  name: { isMember: true, get: (file) => file.name },
  mode: { isMember: true, get: (file) => file.mode },
  encoding: { isMember: true, get: (file) => file.encoding ?? None },
  errors: { isMember: true, get: (file) => file.errors ?? None },
  closed: { get: (file) => file.descriptor === undefined },
  newlines: { get: (file) => file.newlines },
  softspace: {
    doc: "Whether print owes a space before its next item.",
    get: (file) => file.softspace,
    set(file, value) {
      if (value === undefined) throw typeError("can't delete softspace attribute");
      file.softspace = sizeArgument(value);
    },
  },
});

export const openFunctions = functions({
  open: {
    ...OPENING,
    doc: "Opens a file to read (r), write (w) or append (a). With + it does both, and with U any line end reads as \\n.",
    call: (name, mode, buffering) => openNamed(new PyFile(), name, mode, buffering),
  },
});
