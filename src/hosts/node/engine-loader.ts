/** Loads the built engine from the folder that this code was built into. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";
import type { Engine, Resources } from "../../engine.ts";
import type { DialectName } from "../../program/invocation.ts";
import { isFailure } from "../host.ts";
import { withFileBytes } from "./large-files.ts";
import { outcomeOf } from "./outcome.ts";

function readText(path: string): string {
  if (!path.endsWith(".gz")) return readFileSync(path, "utf8");
  const packed = readFileSync(path);
  const zlib: typeof import("node:zlib") = require("node:zlib");
  // The file ends with its unpacked size. With room for more than that, the text arrives in one piece.
  return zlib.gunzipSync(packed, { chunkSize: packed.readUInt32LE(packed.length - 4) + 64 }).toString();
}

export const resources: Resources = {
  folder: __dirname,
  read(name) {
    const text = outcomeOf(() => readText(join(__dirname, name)));
    return isFailure(text) ? undefined : text;
  },
  parsesAsPython2: (source) => require(join(__dirname, "recognise-2.7.cjs")).parsesAsPython2(source),
};

/** The engine's first line. V8 would accept a cache made from any text of the same length, so the cache repeats it. */
const FINGERPRINT_LENGTH = 42;

export class EngineLoader {
  private readonly script: Script;
  private readonly fingerprint: string;

  constructor(dialect: DialectName = "3.13") {
    const filename = join(__dirname, `engine-${dialect}.js`);
    const source = withFileBytes(filename, (bytes) => bytes.toString("latin1"));
    this.fingerprint = source.slice(0, FINGERPRINT_LENGTH);
    const fromCache = (cache: Buffer): Script => {
      const isCurrent = cache.subarray(-FINGERPRINT_LENGTH).toString() === this.fingerprint;
      return new Script(source, {
        filename,
        cachedData: isCurrent ? cache.subarray(0, -FINGERPRINT_LENGTH) : undefined,
      });
    };
    const script = outcomeOf(() => withFileBytes(join(__dirname, `engine-${dialect}.cache`), fromCache));
    this.script = isFailure(script) ? new Script(source, { filename }) : script;
  }

  /** A new interpreter, which can run one program. */
  instantiate(): Engine {
    return this.script.runInThisContext()({});
  }

  /** The content for the engine's cache file: the bytecode of every function that has run so far. */
  makeCodeCache(): Buffer {
    return Buffer.concat([this.script.createCachedData(), Buffer.from(this.fingerprint)]);
  }
}
