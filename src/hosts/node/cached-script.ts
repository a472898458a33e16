/** A built file that holds one function, compiled from V8's code cache if the build left one beside it. */
import { readFileSync } from "node:fs";
import { Script } from "node:vm";
import { isFailure } from "../host.ts";
import { withFileBytes } from "./large-files.ts";
import { outcomeOf } from "./outcome.ts";

/** A script's first line. V8 would accept a cache made from any text of the same length, so the cache repeats it. */
const FINGERPRINT_LENGTH = 42;

export function readText(path: string): string {
  if (!path.endsWith(".gz")) return readFileSync(path, "utf8");
  const packed = readFileSync(path);
  const zlib: typeof import("node:zlib") = require("node:zlib");
  // The file ends with its unpacked size. With room for more than that, the text arrives in one piece.
  return zlib.gunzipSync(packed, { chunkSize: packed.readUInt32LE(packed.length - 4) + 64 }).toString();
}

export class CachedScript {
  readonly script: Script;
  readonly cachePath: string;
  private readonly fingerprint: string;

  /** The build writes scripts in ASCII. A script that runs under several sets of V8's flags has a cache for each. */
  constructor(filename: string, cacheExtension = ".cache") {
    const source = filename.endsWith(".gz")
      ? readText(filename)
      : withFileBytes(filename, (bytes) => bytes.toString("latin1"));
    this.fingerprint = source.slice(0, FINGERPRINT_LENGTH);
    this.cachePath = filename.replace(/\.js(\.gz)?$/, cacheExtension);
    const fromCache = (cache: Buffer): Script => {
      const isCurrent = cache.subarray(-FINGERPRINT_LENGTH).toString() === this.fingerprint;
      const cachedData = isCurrent ? cache.subarray(0, -FINGERPRINT_LENGTH) : undefined;
      return new Script(source, { filename, cachedData });
    };
    const script = outcomeOf(() => withFileBytes(this.cachePath, fromCache));
    this.script = isFailure(script) ? new Script(source, { filename }) : script;
  }

  /** The content for the cache file: the bytecode of every function that has run so far. */
  makeCodeCache(): Buffer {
    return Buffer.concat([this.script.createCachedData(), Buffer.from(this.fingerprint)]);
  }
}
