/** Keeps V8's bytecode for what runs before the command has set its flags: its own scripts, and `src/cli/trial.ts`. */
import { readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { join, relative } from "node:path";
import { setFlagsFromString } from "node:v8";
import { DIST, ROOT, writeOutput } from "./output.js";

const { CachedScript, EngineLoader, MemoryHost, loadedScripts, resources } = createRequire(import.meta.url)(
  "../dist/in-process.cjs",
);
// As in `build-code-cache.js`.
setFlagsFromString("--no-sparkplug");
const loader = new EngineLoader(process.argv[2], "trial");
const [core] = loadedScripts.values();
const host = new MemoryHost({ files: { "main.py": readFileSync(join(ROOT, "scripts/warm-up-trial.py")) } });
loader.instantiate().run({ program: { kind: "file", path: "main.py" } }, host, resources);
setFlagsFromString("--sparkplug");
writeOutput(relative(DIST, core.cachePath), core.makeCodeCache());

// The command's own scripts are small, so all their functions are compiled. A cache notes the flags as it is written.
for (const file of ["cli.js", "worker.js"]) {
  rmSync(join(DIST, file.replace(".js", ".cache")), { force: true });
  setFlagsFromString("--no-lazy");
  const script = new CachedScript(join(DIST, file));
  setFlagsFromString("--lazy");
  writeOutput(relative(DIST, script.cachePath), script.makeCodeCache());
}
