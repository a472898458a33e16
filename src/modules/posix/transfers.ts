/** Reading and writing at a given position, in several pieces, and from one file to another. */
import { toSize } from "../../runtime/conversions.ts";
import { functions } from "../../runtime/define/builtin-function.ts";
import { valueError } from "../../runtime/exceptions/errors.ts";
import { collect } from "../../runtime/iteration.ts";
import type { Value } from "../../runtime/object.ts";
import { None, PyBytes } from "../../runtime/values.ts";
import { toCSize } from "../../runtime/words.ts";
import { toBytes, writableBytes } from "../../types/bytes/buffer.ts";
import { allocateBytes, concatenate } from "../../types/bytes/byte-store.ts";
import { osError } from "../../types/exception/os-error.ts";
import { host, patiently, succeeded } from "../io/host-calls.ts";
import { descriptorArgument } from "./arguments.ts";

/** A copy may do less than it was asked for, and its caller then asks again. */
const LARGEST_COPY = 1 << 23;

/** Acts at an offset and leaves the position as it was. With None it acts at the position, which moves. */
function at<Result>(file: Value, offset: Value, act: (descriptor: number) => Result): Result {
  const descriptor = descriptorArgument(file);
  if (offset === None) return act(descriptor);
  const position = succeeded(host().seek(descriptor, 0, 1));
  succeeded(host().seek(descriptor, toSize(offset), 0));
  try {
    return act(descriptor);
  } finally {
    host().seek(descriptor, position, 0);
  }
}

export function readAt(file: Value, size: number, offset: Value = None): Uint8Array {
  return at(file, offset, (descriptor) => {
    if (size < 0) throw osError("EINVAL");
    const data = allocateBytes(size);
    return data.slice(0, succeeded(patiently(() => host().read(descriptor, data))));
  });
}

export function writeAt(file: Value, data: Uint8Array, offset: Value = None): number {
  return at(file, offset, (descriptor) => succeeded(patiently(() => host().write(descriptor, data))));
}

function readPieces(file: Value, buffers: Value, offset: Value = None): number {
  const targets = collect(buffers).map((buffer) => writableBytes(buffer));
  const data = readAt(
    file,
    targets.reduce((size, target) => size + target.length, 0),
    offset,
  );
  let start = 0;
  for (const target of targets) {
    target.set(data.subarray(start, start + target.length));
    start += target.length;
  }
  return data.length;
}

function joined(buffers: Value): Uint8Array {
  return concatenate(collect(buffers).map((buffer) => toBytes(buffer)));
}

function copy(source: Value, target: Value, count: number, from: Value, to: Value): number {
  const data = readAt(source, Math.min(count, LARGEST_COPY), from);
  const written = writeAt(target, data, to);
  if (from === None && written < data.length) host().seek(descriptorArgument(source), written - data.length, 1);
  return written;
}

function copyRange(source: Value, target: Value, given: Value, from: Value, to: Value): number {
  const count = toCSize(given);
  if (count < 0) throw valueError("negative value for 'count' parameter");
  return copy(source, target, count, from, to);
}

export const transferFunctions = functions({
  pread: {
    signature: "fd, length, offset, /",
    doc: "Like read, but at an offset. The position stays.",
    call: (file, length, offset) => new PyBytes(readAt(file, toCSize(length), toSize(offset))),
  },
  pwrite: {
    signature: "fd, data, offset, /",
    doc: "Like write, but at an offset. The position stays.",
    call: (file, data, offset) => writeAt(file, toBytes(data), toSize(offset)),
  },
  readv: {
    signature: "fd, buffers, /",
    doc: "Fills buffers in turn, and returns how many bytes it read.",
    call: (file, buffers) => readPieces(file, buffers),
  },
  preadv: {
    signature: "fd, buffers, offset, /",
    doc: "Like readv, but at an offset. The position stays.",
    call: (file, buffers, offset) => readPieces(file, buffers, toSize(offset)),
  },
  pwritev: {
    signature: "fd, buffers, offset, /",
    doc: "Like writev, but at an offset. The position stays.",
    call: (file, buffers, offset) => writeAt(file, joined(buffers), toSize(offset)),
  },
  writev: {
    signature: "fd, buffers, /",
    doc: "Writes buffers in turn, and returns how many bytes were taken.",
    call: (file, buffers) => writeAt(file, joined(buffers)),
  },
  sendfile: {
    signature: "out_fd, in_fd, offset, count",
    doc: "Copies up to count bytes from one open file to another, and returns how many it did.",
    call: (target, source, offset, count) => copy(source, target, toCSize(count), offset, None),
  },
  copy_file_range: {
    signature: "src, dst, count, offset_src=None, offset_dst=None",
    doc: "Copies up to count bytes from one open file to another, and returns how many it did.",
    call: copyRange,
  },
  splice: {
    signature: "src, dst, count, offset_src=None, offset_dst=None, flags=0",
    doc: "Like copy_file_range, where one of the files is a pipe.",
    call: copyRange,
  },
});
