import {
  accessSync,
  type BigIntStats,
  chmodSync,
  chownSync,
  constants,
  type Dirent,
  lchownSync,
  linkSync,
  lstatSync,
  lutimesSync,
  mkdirSync,
  readdirSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmdirSync,
  statfsSync,
  statSync,
  symlinkSync,
  unlinkSync,
  utimesSync,
} from "node:fs";
import { isAbsolute, sep } from "node:path";
import { FileKind, type FileStatus, type FileSystemStatus, type HostPaths, isFailure, type Outcome } from "../host.ts";
import { nameOf, nodeName } from "./names.ts";
import { effectOf, outcomeOf } from "./outcome.ts";

export function fileStatus(stats: BigIntStats): FileStatus {
  return {
    mode: Number(stats.mode),
    inode: Number(stats.ino),
    device: Number(stats.dev),
    specialDevice: Number(stats.rdev),
    links: Number(stats.nlink),
    user: Number(stats.uid),
    group: Number(stats.gid),
    size: Number(stats.size),
    blockSize: Number(stats.blksize),
    blocks: Number(stats.blocks),
    accessed: stats.atimeNs,
    modified: stats.mtimeNs,
    changed: stats.ctimeNs,
  };
}

/**
 * Node takes a negative number to mean now, but believes a numeric string. It cuts a time down to whole microseconds,
 * so half of one is added to make that a rounding.
 */
function nodeTime(seconds: number): string {
  return `${Number.isInteger(seconds) ? seconds : seconds + 5e-7}`;
}

function isGarbled(name: string): boolean {
  return name.includes("\ufffd");
}

function kindOf(entry: Dirent): number {
  if (entry.isSymbolicLink()) return FileKind.link;
  return entry.isFile() ? FileKind.regular : entry.isDirectory() ? FileKind.directory : 0;
}

export class NodePaths implements HostPaths {
  /** A worker may not change the directory of its process, so once a program does, paths are completed here. */
  private chosenDirectory: string | undefined = undefined;

  protected locate(path: string): string | Buffer {
    const isComplete = this.chosenDirectory === undefined || path === "" || isAbsolute(path);
    return nodeName(isComplete ? path : this.chosenDirectory + sep + path);
  }

  workingDirectory(): string {
    const directory = this.chosenDirectory ?? outcomeOf(() => process.cwd());
    return typeof directory === "string" ? directory : ".";
  }

  changeDirectory(path: string): Outcome {
    return outcomeOf(() => {
      const target = realpathSync.native(this.locate(path), "buffer");
      if (!statSync(target).isDirectory()) return { failure: "ENOTDIR" };
      accessSync(target, constants.X_OK);
      this.chosenDirectory = nameOf(target);
      return undefined;
    });
  }

  stat(path: string, followLinks: boolean): Outcome<FileStatus> {
    return outcomeOf(() => {
      const place = this.locate(path);
      // Imports mostly ask about files that are not there, and a JavaScript error is slow to make.
      const options = { bigint: true, throwIfNoEntry: false } as const;
      const stats = followLinks ? statSync(place, options) : lstatSync(place, options);
      return stats === undefined ? { failure: "ENOENT" } : fileStatus(stats);
    });
  }

  list(path: string): Outcome<string[]> {
    return outcomeOf(() => {
      const names = readdirSync(this.locate(path));
      return names.some(isGarbled) ? readdirSync(this.locate(path), "buffer").map(nameOf) : names;
    });
  }

  listKinds(path: string): Outcome<[string, number][]> {
    const entries = outcomeOf(() => readdirSync(this.locate(path), { withFileTypes: true }));
    if (!isFailure(entries) && !entries.some(({ name }) => isGarbled(name))) {
      return entries.map((entry) => [entry.name, kindOf(entry)]);
    }
    const names = this.list(path);
    return isFailure(names) ? names : names.map((name) => [name, 0]);
  }

  makeDirectory(path: string, permissions: number): Outcome {
    return effectOf(() => mkdirSync(this.locate(path), permissions));
  }

  removeDirectory(path: string): Outcome {
    return effectOf(() => rmdirSync(this.locate(path)));
  }

  remove(path: string): Outcome {
    return effectOf(() => unlinkSync(this.locate(path)));
  }

  rename(source: string, target: string): Outcome {
    return effectOf(() => renameSync(this.locate(source), this.locate(target)));
  }

  access(path: string, wanted: number): Outcome {
    return effectOf(() => accessSync(this.locate(path), wanted));
  }

  setPermissions(path: string, permissions: number): Outcome {
    return effectOf(() => chmodSync(this.locate(path), permissions));
  }

  setTimes(path: string, accessed: number, modified: number): Outcome {
    return effectOf(() => utimesSync(this.locate(path), nodeTime(accessed), nodeTime(modified)));
  }

  setLinkTimes(path: string, accessed: number, modified: number): Outcome {
    return effectOf(() => lutimesSync(this.locate(path), nodeTime(accessed), nodeTime(modified)));
  }

  setOwner(path: string, user: number, group: number, followLinks: boolean): Outcome {
    return effectOf(() => (followLinks ? chownSync : lchownSync)(this.locate(path), user, group));
  }

  statFileSystem(path: string): Outcome<FileSystemStatus> {
    return outcomeOf(() => {
      const { bsize, blocks, bfree, bavail, files, ffree } = statfsSync(this.locate(path));
      return { blockSize: bsize, blocks, freeBlocks: bfree, availableBlocks: bavail, files, freeFiles: ffree };
    });
  }

  systemNames(): string[] {
    const os: typeof import("node:os") = require("node:os");
    return [os.type(), os.hostname(), os.release(), os.version(), os.machine()];
  }

  creationMask(): number {
    return process.umask();
  }

  makeLink(existing: string, path: string): Outcome {
    return effectOf(() => linkSync(this.locate(existing), this.locate(path)));
  }

  makeSymbolicLink(target: string, path: string): Outcome {
    return effectOf(() => symlinkSync(nodeName(target), this.locate(path)));
  }

  readLink(path: string): Outcome<string> {
    return outcomeOf(() => nameOf(readlinkSync(this.locate(path), "buffer")));
  }
}
