/** The functions that need the table of descriptors. */
import { FILE_KIND_MASK, FileKind } from "../../hosts/host.ts";
import { isTrue } from "../../runtime/conversions.ts";
import { functions } from "../../runtime/define/builtin-function.ts";
import { notImplementedError } from "../../runtime/exceptions/errors.ts";
import { pollInterrupt } from "../../runtime/interrupts.ts";
import type { Value } from "../../runtime/object.ts";
import { None, tupleOf } from "../../runtime/values.ts";
import { toCInt } from "../../runtime/words.ts";
import { host, streamError, succeeded } from "../io/host-calls.ts";
import { OPEN_FLAGS } from "../io/open-flags.ts";
import { descriptorArgument } from "./arguments.ts";
import { descriptorTable, MOST_DESCRIPTORS, type OpenFile } from "./descriptor-table.ts";
import { LocalFile } from "./local-file.ts";
import { Pipe, READING_END, WRITING_END } from "./pipe.ts";

const { O_CLOEXEC, O_NONBLOCK } = OPEN_FLAGS;

/** Regular files never block, so for them the setting is only remembered. */
const nonBlockingFiles = new WeakSet<object>();

export function fileAt(descriptor: number): OpenFile {
  return succeeded<OpenFile>(descriptorTable().find(descriptor) ?? { failure: "EBADF" });
}

function setInheritable(descriptor: number, isInheritable: boolean): Value {
  fileAt(descriptor);
  descriptorTable().inheritable[isInheritable ? "add" : "delete"](descriptor);
  return None;
}

function setBlocking(descriptor: number, isBlocking: boolean): Value {
  const file = fileAt(descriptor);
  if (file.owner instanceof LocalFile) file.owner.isBlocking[file.number] = isBlocking;
  else if (isBlocking) nonBlockingFiles.delete(file);
  else if ((succeeded(host().statDescriptor(descriptor)).mode & FILE_KIND_MASK) === FileKind.regular) {
    nonBlockingFiles.add(file);
  } else throw notImplementedError("set_blocking: Amphis always waits for terminals and for other processes");
  return None;
}

export function openLocal(owner: LocalFile, end: number, flags: number): number {
  if ((flags & ~(O_CLOEXEC | O_NONBLOCK)) !== 0) throw streamError("EINVAL");
  const descriptor = succeeded(descriptorTable().add({ owner, number: end, users: 0 }));
  owner.isBlocking[end] = (flags & O_NONBLOCK) === 0;
  setInheritable(descriptor, (flags & O_CLOEXEC) === 0);
  return descriptor;
}

function openPipe(flags: number): Value {
  const pipe = new Pipe(descriptorTable().newInode());
  return tupleOf([READING_END, WRITING_END].map((end) => openLocal(pipe, end, flags)));
}

export const duplicateFunctions = functions({
  dup: {
    signature: "fd, /",
    doc: "Another descriptor for an open file.",
    call: (descriptor) => succeeded(descriptorTable().duplicate(descriptorArgument(descriptor))),
  },
  dup2: {
    signature: "fd, fd2, inheritable=True",
    doc: "Makes fd2 another descriptor for the file of fd, and returns it.",
    call(descriptor, target, isInheritable) {
      const copy = succeeded(descriptorTable().duplicate(descriptorArgument(descriptor), toCInt(target)));
      setInheritable(copy, isTrue(isInheritable));
      return copy;
    },
  },
  pipe: {
    signature: "",
    doc: "The reading and the writing end of a new pipe.",
    call: () => openPipe(O_CLOEXEC),
  },
  pipe2: {
    signature: "flags, /",
    doc: "Like pipe, with the flags O_NONBLOCK and O_CLOEXEC.",
    call: (flags) => openPipe(toCInt(flags)),
  },
  closerange: {
    signature: "fd_low, fd_high, /",
    doc: "Closes whichever descriptors are open from fd_low up to, but without, fd_high.",
    call(low, high) {
      const end = Math.min(toCInt(high), MOST_DESCRIPTORS);
      for (let descriptor = Math.max(descriptorArgument(low), 0); descriptor < end; descriptor++) {
        host().close(descriptor);
        pollInterrupt();
      }
      return None;
    },
  },
  get_inheritable: {
    signature: "fd, /",
    doc: "Whether a child process would get a descriptor.",
    call(given) {
      const descriptor = toCInt(given);
      fileAt(descriptor);
      return descriptorTable().inheritable.has(descriptor);
    },
  },
  set_inheritable: {
    signature: "fd, inheritable, /",
    doc: "Sets whether a child process would get a descriptor.",
    call: (descriptor, isInheritable) => setInheritable(toCInt(descriptor), toCInt(isInheritable) !== 0),
  },
  get_blocking: {
    signature: "fd, /",
    doc: "Whether reading and writing wait until they can be done.",
    call(descriptor) {
      const file = fileAt(toCInt(descriptor));
      return file.owner instanceof LocalFile ? file.owner.isBlocking[file.number] : !nonBlockingFiles.has(file);
    },
  },
  set_blocking: {
    signature: "fd, blocking, /",
    doc: "Sets whether reading and writing wait until they can be done.",
    call: (descriptor, isBlocking) => setBlocking(toCInt(descriptor), isTrue(isBlocking)),
  },
});
