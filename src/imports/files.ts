/** The little that finding and reading source asks of the host's files. */
import { FILE_KIND_MASK, FileKind, isFailure, type Outcome } from "../hosts/host.ts";
import { interpreter } from "../runtime/interpreter.ts";
import { pollInterrupt } from "../runtime/interrupts.ts";
import { checkSize, MAX_TEXT } from "../runtime/limits.ts";
import { systemText } from "../runtime/system-text.ts";
import { osError } from "../types/exception/os-error.ts";

const ABSOLUTE = /^(?:[A-Za-z]:)?[/\\]/;
const MAX_LINKS = 40;
const FIRST_READ_SIZE = 16384;

export function joinPath(folder: string, name: string): string {
  return folder.endsWith("/") ? folder + name : `${folder}/${name}`;
}

export function absolutePath(path: string): string {
  if (ABSOLUTE.test(path)) return path;
  const directory = systemText.fromHost(interpreter.services.host.workingDirectory());
  return path === "" || path === "." ? directory : joinPath(directory, path);
}

export function folderOf(path: string): string {
  return path.replace(/[/\\][^/\\]*$/, "") || "/";
}

/** An absolute path without `.`, `..` or symbolic links. */
export function realPath(path: string): string {
  const pending = path.split("/").reverse();
  let resolved = pending.pop() ?? "";
  for (let name = pending.pop(), links = 0; name !== undefined; name = pending.pop()) {
    if (name === "..") resolved = resolved.replace(/\/[^/]*$/, "");
    if (/^\.{0,2}$/.test(name)) continue;
    const target = interpreter.services.host.readLink?.(systemText.toHost(`${resolved}/${name}`));
    if (typeof target === "string" && ++links <= MAX_LINKS) {
      if (target.startsWith("/")) resolved = "";
      pending.push(...systemText.fromHost(target).split("/").reverse());
    } else resolved += `/${name}`;
  }
  return resolved;
}

export function entryKind(path: string): "file" | "directory" | undefined {
  const status = interpreter.services.host.stat(systemText.toHost(path), true);
  if (isFailure(status)) return undefined;
  const kind = status.mode & FILE_KIND_MASK;
  return kind === FileKind.directory ? "directory" : kind === FileKind.regular ? "file" : undefined;
}

/** Whether a name is spelt as its folder has it. Module names keep their case even where files' names do not. */
export function isListed(folder: string, name: string): boolean {
  const names = interpreter.services.host.list(systemText.toHost(folder));
  return !isFailure(names) && names.includes(systemText.toHost(name));
}

export function readToEnd(descriptor: number): Outcome<Uint8Array> {
  let data = new Uint8Array(FIRST_READ_SIZE);
  for (let size = 0; ; ) {
    const count = interpreter.services.host.read(descriptor, data.subarray(size));
    pollInterrupt();
    if (isFailure(count)) return count;
    if (count === 0) return data.subarray(0, size);
    size += count;
    if (size < data.length) continue;
    checkSize(size, MAX_TEXT);
    const larger = new Uint8Array(size * 2);
    larger.set(data);
    data = larger;
  }
}

export function tryReadFile(path: string): Outcome<Uint8Array> {
  const { host } = interpreter.services;
  const descriptor = host.open(systemText.toHost(path), { read: true });
  if (isFailure(descriptor)) return descriptor;
  try {
    return readToEnd(descriptor);
  } finally {
    host.close(descriptor);
  }
}

export function readFile(path: string): Uint8Array {
  const data = tryReadFile(path);
  if (isFailure(data)) throw osError(data.failure, path);
  return data;
}

/** The bytes of a regular file. Gives undefined for any other, since a named pipe or a device could not be read twice. */
export function readRegularFile(path: string): Uint8Array | undefined {
  const data = entryKind(path) === "file" ? tryReadFile(path) : undefined;
  return isFailure(data) ? undefined : data;
}
