/** Open files by number. */

import { toSize } from "../../runtime/conversions.ts";
import { type FunctionDefinition, functions } from "../../runtime/define/builtin-function.ts";
import { notImplementedError } from "../../runtime/exceptions/errors.ts";
import { None, PyBytes } from "../../runtime/values.ts";
import { toCInt, toCSize } from "../../runtime/words.ts";
import { toBytes } from "../../types/bytes/buffer.ts";
import { structSequence } from "../../types/tuple/struct-sequence.ts";
import { openOnHost } from "../io/descriptor.ts";
import { done, host, succeeded } from "../io/host-calls.ts";
import { optionsFor } from "../io/open-flags.ts";
import { defaultEncoding } from "../io/text-codec.ts";
import { descriptorArgument, descriptorOf, pathArgument, within } from "./arguments.ts";
import { readAt, writeAt } from "./transfers.ts";

export const TerminalSizeType = structSequence("terminal_size", "os", ["columns", "lines"], {
  doc: "The size of a terminal, in characters.",
});

const synchronise: FunctionDefinition = {
  signature: "fd",
  doc: "Waits until what was written to a file is on the disk.",
  call: (file) => done(host().sync?.(descriptorOf(file))),
};

export const descriptorFunctions = functions({
  open: {
    signature: "path, flags, mode=511, *, dir_fd=None",
    doc: "Opens a file, and returns its descriptor.",
    call(path, flags, mode, directory) {
      const { text, object } = within(directory, pathArgument("open", path));
      const options = optionsFor(toCInt(flags));
      if (options === undefined) throw notImplementedError("open: some of the flags are unavailable on this platform");
      return succeeded(openOnHost(text, { ...options, permissions: toCInt(mode) }), object);
    },
  },
  close: {
    signature: "fd",
    doc: "Closes a descriptor.",
    call: (descriptor) => done(host().close(descriptorArgument(descriptor))),
  },
  read: {
    signature: "fd, length, /",
    doc: "Reads up to so many bytes. There are none at the end of the file.",
    call: (descriptor, length) => new PyBytes(readAt(descriptor, toCSize(length))),
  },
  write: {
    signature: "fd, data, /",
    doc: "Writes bytes, and returns how many were taken.",
    call: (descriptor, data) => writeAt(descriptor, toBytes(data)),
  },
  lseek: {
    signature: "fd, position, whence, /",
    doc: "Moves from the start (0), the current position (1) or the end (2), and returns the new position.",
    call: (descriptor, offset, whence) =>
      succeeded(host().seek(descriptorArgument(descriptor), toSize(offset), toCInt(whence))),
  },
  ftruncate: {
    signature: "fd, length, /",
    doc: "Cuts or extends an open file to a size.",
    call: (descriptor, length) => done(host().truncate(descriptorArgument(descriptor), toSize(length))),
  },
  fsync: synchronise,
  fdatasync: synchronise,
  isatty: {
    signature: "fd, /",
    doc: "Whether a descriptor is a terminal.",
    call: (descriptor) => host().isTerminal(toCInt(descriptor)),
  },
  device_encoding: {
    signature: "fd",
    doc: "The encoding of a terminal, or None for any other file.",
    call: (descriptor) => (host().isTerminal(toCInt(descriptor)) ? defaultEncoding() : None),
  },
  get_terminal_size: {
    signature: "fd=1, /",
    doc: "The size of a terminal.",
    call(descriptor) {
      const { columns, lines } = succeeded(host().terminalSize?.(toCInt(descriptor)) ?? { failure: "ENOTTY" });
      return TerminalSizeType.make([columns, lines]);
    },
  },
});
