/** What is in a directory. */

import { nameFromHost, type Path } from "../../codecs/file-names.ts";
import { FILE_KIND_MASK, FileKind, type FileStatus, type Outcome } from "../../hosts/host.ts";
import { isTrue, repr } from "../../runtime/conversions.ts";
import { functions } from "../../runtime/define/builtin-function.ts";
import { iteratorMethods, type Member, methods } from "../../runtime/define/methods.ts";
import { PyObject, type Value } from "../../runtime/object.ts";
import { nativeType } from "../../runtime/type.ts";
import { None, narrow, PyList, typeOf } from "../../runtime/values.ts";
import { classGetItem } from "../../types/alias/generic-alias.ts";
import { failedWith, host, succeeded } from "../io/host-calls.ts";
import { fileArgument, pathArgument } from "./arguments.ts";
import { statResult } from "./status.ts";

class DirectoryEntry extends PyObject {
  readonly name: Value;
  readonly path: Value;
  private readonly location: string;
  private readonly known = new Map<boolean, FileStatus>();

  /** `kind` is what the listing said, or 0. */
  constructor(
    { text, isBytes, object }: Path,
    name: string,
    private readonly kind: number,
  ) {
    super();
    this.location = text.endsWith("/") ? text + name : `${text}/${name}`;
    this.name = nameFromHost(name, isBytes);
    this.path = typeof object === "number" ? this.name : nameFromHost(this.location, isBytes);
  }

  /** The host is asked once. */
  status(followLinks: boolean): Outcome<FileStatus> {
    const status = this.known.get(followLinks) ?? host().stat(this.location, followLinks);
    if ("mode" in status) this.known.set(followLinks, status);
    return status;
  }

  isKind(kind: number, followLinks: boolean): boolean {
    if (this.kind !== 0 && !(followLinks && this.kind === FileKind.link)) return this.kind === kind;
    const status = this.status(followLinks);
    return !failedWith(status, "ENOENT") && (succeeded(status, this.path).mode & FILE_KIND_MASK) === kind;
  }
}
export const DirectoryEntryType = nativeType("DirEntry", DirectoryEntry, { module: "posix", isFinal: true });

class DirectoryIterator extends PyObject {
  private index = 0;

  constructor(
    private readonly directory: Path,
    private entries: readonly [name: string, kind: number][],
  ) {
    super();
  }

  override next(): Value | undefined {
    return this.index < this.entries.length
      ? new DirectoryEntry(this.directory, ...this.entries[this.index++])
      : undefined;
  }

  close(): Value {
    this.entries = [];
    return None;
  }
}
const DirectoryIteratorType = nativeType("ScandirIterator", DirectoryIterator, { module: "posix", isFinal: true });

function kindTest(kind: number, noun: string): Member<DirectoryEntry> {
  return {
    signature: "*, follow_symlinks=True",
    doc: `Whether the entry is a ${noun}.`,
    call: (entry, followLinks) => entry.isKind(kind, isTrue(followLinks)),
  };
}

export const listingTables = [
  methods(DirectoryEntryType, () => ({
    __repr__: { call: (entry) => `<DirEntry ${repr(entry.name)}>` },
    __fspath__: { doc: "The path of the entry.", call: (entry) => entry.path },
    __class_getitem__: classGetItem,
    name: { isMember: true, get: (entry) => entry.name },
    path: { isMember: true, get: (entry) => entry.path },
    is_dir: kindTest(FileKind.directory, "directory"),
    is_file: kindTest(FileKind.regular, "regular file"),
    is_symlink: { doc: "Whether the entry is a symbolic link.", call: (entry) => entry.isKind(FileKind.link, false) },
    is_junction: { doc: "False: only Windows has junctions.", call: () => false },
    inode: {
      doc: "The number of the file.",
      call: (entry) => narrow(BigInt(succeeded(entry.status(false), entry.path).inode)),
    },
    stat: {
      signature: "*, follow_symlinks=True",
      doc: "What os.stat says of the entry.",
      call: (entry, followLinks) => statResult(succeeded(entry.status(isTrue(followLinks)), entry.path)),
    },
  })),
  iteratorMethods(DirectoryIteratorType, {
    __enter__: { doc: "Returns the iterator.", call: (iterator) => iterator },
    __exit__: { signature: "*args", doc: "Ends the iteration.", call: (iterator) => iterator.close() },
    close: { doc: "Ends the iteration.", call: (iterator) => iterator.close() },
  }),
];

function directoryArgument(caller: string, value: Value): Path {
  if (typeOf(value).lookup("__index__") !== undefined) return fileArgument(caller, value);
  return pathArgument(caller, value === None ? "." : value, "path", "string, bytes, os.PathLike, integer or None");
}

export const listingFunctions = functions({
  listdir: {
    signature: "path=None",
    doc: "The names in a directory, in no particular order.",
    call(path) {
      const directory = directoryArgument("listdir", path);
      return new PyList(
        succeeded(host().list(directory.text), directory.object).map((name) => nameFromHost(name, directory.isBytes)),
      );
    },
  },
  scandir: {
    signature: "path=None",
    doc: "An iterator of the entries of a directory.",
    call(path) {
      const directory = directoryArgument("scandir", path);
      return new DirectoryIterator(directory, succeeded(host().listKinds(directory.text), directory.object));
    },
  },
});
