import { createHash } from "node:crypto";
import { resolve } from "node:path";
import { build } from "esbuild";
import { ROOT } from "./output.js";

/** The folder of each npm package that has gone into a bundle. */
export const bundledPackages = new Set();

export async function bundleFiles(options) {
  const result = await build({
    metafile: true,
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
  for (const path of Object.keys(result.metafile.inputs)) {
    const folder = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path)?.[0];
    if (folder !== undefined) bundledPackages.add(resolve(ROOT, folder));
  }
  return result;
}

export async function bundle(entry, options) {
  return (await bundleFiles({ entryPoints: [entry], ...options })).outputFiles[0].text;
}

export function fingerprintOf(...texts) {
  return createHash("sha1").update(texts.join("\0")).digest("hex");
}
