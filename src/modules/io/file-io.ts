/** `FileIO`: an open file, with no buffer. */

import { toPath } from "../../codecs/file-names.ts";
import { stringValues } from "../../codecs/string-values.ts";
import { FileKind, isFailure, type OpenOptions, type Outcome } from "../../hosts/host.ts";
import { setAttribute } from "../../runtime/attributes/set.ts";
import { findIndex, isTrue, toSize } from "../../runtime/conversions.ts";
import { methods } from "../../runtime/define/methods.ts";
import { typeError, valueError } from "../../runtime/exceptions/errors.ts";
import { RuntimeWarningType } from "../../runtime/exceptions/hierarchy.ts";
import { interpreter } from "../../runtime/interpreter.ts";
import { pollInterrupt } from "../../runtime/interrupts.ts";
import type { Value } from "../../runtime/object.ts";
import { callee } from "../../runtime/special.ts";
import { intValue, None, typeName } from "../../runtime/values.ts";
import { toCInt } from "../../runtime/words.ts";
import { toBytes, writableBytes } from "../../types/bytes/buffer.ts";
import { allocateBytes, ByteStore } from "../../types/bytes/byte-store.ts";
import { textArgument } from "../../types/str/arguments.ts";
import { closeStream } from "./base-methods.ts";
import { Descriptor } from "./descriptor.ts";
import { failedWith, host, patiently, streamError, succeeded } from "./host-calls.ts";
import {
  DEFAULT_BUFFER_SIZE,
  inAnyCase,
  optionalSize,
  PyIOBase,
  RawIOBaseType,
  streamType,
  unsupported,
} from "./io-object.ts";
import { flagsFor } from "./open-flags.ts";
import { blankConstructor, documented, shownAttribute, unpicklable } from "./shared-members.ts";

const alreadyClosed = (): Value => valueError("I/O operation on closed file");

export class PyFileIO extends PyIOBase {
  access: OpenOptions = {};
  ownsDescriptor = true;

  get open(): Descriptor {
    if (this.descriptor === undefined) throw alreadyClosed();
    return this.descriptor;
  }

  get mode(): string {
    const { read, write, append, exclusive } = this.access;
    const letter = exclusive ? "x" : append ? "a" : read ? "r" : "w";
    return `${letter}b${read && write ? "+" : ""}`;
  }

  get isSeekable(): boolean {
    return this.open.isRegular || !isFailure(host().seek(this.open.use(), 0, 1));
  }

  /** Gives undefined if the file does not block and has nothing yet. */
  readInto(target: Uint8Array): number | undefined {
    return this.transfer("read", (number) => host().read(number, target));
  }

  write(data: Uint8Array): number | undefined {
    return this.transfer("write", (number) => host().write(number, data));
  }

  readAll(): Value {
    const status = host().statDescriptor(this.openFor("read").use());
    const expected = isFailure(status) || !this.open.isRegular ? 0 : status.size - this.seek(0, 1);
    const all = new ByteStore(allocateBytes(expected > 0 ? expected + 1 : DEFAULT_BUFFER_SIZE));
    for (let filled = 0; ; pollInterrupt()) {
      if (filled === all.length) all.resize(filled + Math.max(filled >> 1, DEFAULT_BUFFER_SIZE));
      const count = this.readInto(all.data.subarray(filled));
      if (count === undefined && filled === 0) return None;
      if (!count)
        return stringValues.ofBytes(filled === expected ? all.data.subarray(0, filled) : all.data.slice(0, filled));
      filled += count;
    }
  }

  seek(offset: number, whence: number): number {
    return succeeded(host().seek(this.open.use(), offset, whence));
  }

  allows(direction: "read" | "write"): boolean {
    if (this.descriptor === undefined) throw alreadyClosed();
    return this.access[direction] === true;
  }

  openFor(direction: "read" | "write"): Descriptor {
    if (!this.allows(direction)) throw unsupported(`File not open for ${direction === "read" ? "reading" : "writing"}`);
    return this.open;
  }

  private transfer(direction: "read" | "write", call: (number: number) => Outcome<number>): number | undefined {
    const descriptor = this.openFor(direction);
    descriptor.beforeTransfer?.();
    const count = patiently(() => call(descriptor.use()));
    return failedWith(count, "EAGAIN") ? undefined : succeeded(count);
  }
}
export const FileIOType = streamType("FileIO", PyFileIO, RawIOBaseType, "An open file of bytes, with no buffer.");

function parseMode(mode: string): OpenOptions {
  const stray = [...mode].findIndex((letter) => !"rwxab+".includes(letter));
  const valid = stray < 0 ? mode : mode.slice(0, stray);
  const kinds = valid.replace(/[b+]/g, "");
  const isRepeated = kinds.length > 1 || valid.indexOf("+") !== valid.lastIndexOf("+");
  if (stray >= 0 && !isRepeated) throw valueError(`invalid mode: ${mode}`);
  if (isRepeated || kinds === "") {
    throw valueError("Must have exactly one of create/read/write/append mode and at most one plus");
  }
  const isUpdating = mode.includes("+");
  return {
    read: kinds === "r" || isUpdating,
    write: kinds !== "r" || isUpdating,
    append: kinds === "a",
    create: kinds !== "r",
    exclusive: kinds === "x",
    truncate: kinds === "w",
  };
}

function openThrough(opener: Value, name: Value, access: OpenOptions): Descriptor {
  const result = callee(opener).call(name, flagsFor(access));
  if (intValue(result) === undefined) throw typeError("expected integer from opener");
  const number = toCInt(result);
  if (number < 0) throw valueError(`opener returned ${number}`);
  return new Descriptor(number);
}

function findDescriptorNumber(name: Value): number | undefined {
  if (typeof name === "boolean") interpreter.services.warn(RuntimeWarningType, "bool is used as a file descriptor");
  const number = findIndex(name);
  if (typeof number !== "number" || number !== (number | 0)) return undefined;
  if (number < 0) throw valueError("negative file descriptor");
  return number;
}

export function openFile(file: PyFileIO, name: Value, mode: string, ownsDescriptor: boolean, opener: Value): PyFileIO {
  closeDescriptor(file);
  const source = findDescriptorNumber(name) ?? toPath(name);
  const access = parseMode(mode);
  let descriptor: Descriptor;
  if (typeof source === "number") descriptor = new Descriptor(source);
  else if (!ownsDescriptor) throw valueError("Cannot use closefd=False with file name");
  else descriptor = opener === None ? Descriptor.open(source.text, access, name) : openThrough(opener, name, access);
  if (descriptor.kind === FileKind.directory) {
    if (typeof source !== "number") descriptor.close();
    throw streamError("EISDIR", name);
  }
  file.descriptor = descriptor;
  file.access = access;
  file.ownsDescriptor = ownsDescriptor;
  setAttribute(file, "name", name);
  if (access.append) host().seek(descriptor.use(), 0, 2);
  return file;
}

function closeDescriptor(file: PyFileIO): Value {
  const { descriptor } = file;
  file.descriptor = undefined;
  if (file.ownsDescriptor) descriptor?.close();
  return None;
}

function describe(file: PyFileIO): string {
  if (file.descriptor === undefined) return `<${typeName(file)} [closed]>`;
  const name = shownAttribute(file, "name");
  const subject = name === undefined ? `fd=${file.descriptor.use()}` : `name=${name}`;
  return `<${typeName(file)} ${subject} mode='${file.mode}' closefd=${file.ownsDescriptor ? "True" : "False"}>`;
}

export const fileMethods = methods(FileIOType, () =>
  documented<PyFileIO>({
    __new__: blankConstructor(PyFileIO),
    __init__: {
      signature: "file, mode='r', closefd=True, opener=None",
      call(file, name, mode, closefd, opener) {
        openFile(file, name, textArgument(mode, "FileIO() argument 'mode'"), isTrue(closefd), opener);
        return None;
      },
    },
    __repr__: { call: describe },
    ...unpicklable,
    read: {
      signature: "size=-1, /",
      call(file, size) {
        const wanted = optionalSize(size);
        if (wanted < 0) return file.readAll();
        const data = allocateBytes(wanted);
        const count = file.readInto(data);
        return count === undefined ? None : stringValues.ofBytes(count === wanted ? data : data.slice(0, count));
      },
    },
    readall: { call: (file) => file.readAll() },
    readinto: {
      signature: "buffer, /",
      call: (file, buffer) => file.readInto(writableBytes(buffer, "readinto() argument")) ?? None,
    },
    write: { signature: "b, /", call: (file, data) => file.write(toBytes(data)) ?? None },
    seek: {
      signature: "pos, whence=0, /",
      call: (file, offset, whence) =>
        file.seek(toSize(offset, "Python int too large to convert to C long"), toCInt(whence)),
    },
    tell: { call: (file) => file.seek(0, 1) },
    truncate: {
      signature: "size=None, /",
      call(file, size) {
        const descriptor = file.openFor("write");
        const length = size === None ? file.seek(0, 1) : toSize(size);
        succeeded(host().truncate(descriptor.use(), length));
        return length;
      },
    },
    close: {
      call: (file) =>
        inAnyCase(
          () => closeStream(file),
          () => closeDescriptor(file),
        ),
    },
    seekable: { call: (file) => file.isSeekable },
    readable: { call: (file) => file.allows("read") },
    writable: { call: (file) => file.allows("write") },
    fileno: { call: (file) => file.open.reveal() },
    isatty: { call: (file) => host().isTerminal(file.open.use()) },
    closed: { get: (file) => file.descriptor === undefined },
    closefd: { get: (file) => file.ownsDescriptor },
    mode: { get: (file) => file.mode },
    _blksize: { isMember: true, get: (file) => file.descriptor?.blockSize ?? DEFAULT_BUFFER_SIZE },
  }),
);
