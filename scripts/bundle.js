import { createHash } from "node:crypto";
import { build } from "esbuild";
import { ROOT } from "./output.js";

export function bundleFiles(options) {
  return build({
    absWorkingDir: ROOT,
    bundle: true,
    write: false,
    target: "node20",
    platform: "node",
    format: "cjs",
    mainFields: ["module", "main"],
    logLevel: "error",
    ...options,
  });
}

export async function bundle(entry, options) {
  return (await bundleFiles({ entryPoints: [entry], ...options })).outputFiles[0].text;
}

export function fingerprintOf(...texts) {
  return createHash("sha1").update(texts.join("\0")).digest("hex");
}
