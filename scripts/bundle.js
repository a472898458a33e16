import { createHash } from "node:crypto";
import { build } from "esbuild";
import { ROOT } from "./output.js";

export async function bundle(entry, options) {
  const { outputFiles } = await build({
    absWorkingDir: ROOT,
    entryPoints: [entry],
    bundle: true,
    write: false,
    target: "node20",
    platform: "node",
    format: "cjs",
    logLevel: "error",
    ...options,
  });
  return outputFiles[0].text;
}

export function fingerprintOf(...texts) {
  return createHash("sha1").update(texts.join("\0")).digest("hex");
}
