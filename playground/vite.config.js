import { readFileSync } from "node:fs";
import { join } from "node:path";
import { DIST, ROOT } from "../scripts/output.js";

/** The page carries the engine, so it carries the engine's licence and notices too. */
const engineNotices = {
  name: "engine notices",
  generateBundle() {
    const texts = [join(ROOT, "LICENSE"), join(DIST, "THIRD-PARTY-NOTICES.txt")].map((path) => readFileSync(path));
    this.emitFile({ type: "asset", fileName: "licences/engine.txt", source: texts.join("\n\n") });
  },
};

export default {
  // Relative addresses let any folder of any host serve the page.
  base: "./",
  // What a bundler would find in an installed copy of the package.
  resolve: { alias: { amphis: join(DIST, "browser/index.js") } },
  plugins: [engineNotices],
  build: {
    license: { fileName: "licences/page.txt" },
    reportCompressedSize: false,
    chunkSizeWarningLimit: 700,
    rolldownOptions: { checks: { bundlerTimings: false } },
  },
};
