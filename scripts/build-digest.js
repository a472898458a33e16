/** Bundles SHA-512 apart from the engines, which read it only when a program needs it. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { bundle } from "./bundle.js";
import { ROOT, writeOutput } from "./output.js";

export async function buildDigest() {
  writeOutput("digest/sha512.js", await bundle("src/modules/random/sha512.ts", { platform: "neutral", minify: true }));
  writeOutput("digest/LICENSE", readFileSync(join(ROOT, "node_modules/@noble/hashes/LICENSE")));
}
