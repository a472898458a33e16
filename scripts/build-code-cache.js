/**
 * Makes the `.cache` files: V8's bytecode for the parts of the engine and of the library that most programs need, by
 * running some. The build gives this a process of its own, because a cache holds only under the flags that the command
 * sets.
 */
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, relative } from "node:path";
import { DIALECTS } from "./dialects.js";
import { DIST, ROOT, writeOutput } from "./output.js";

const { EngineLoader, MemoryHost, loadedScripts, resources, setV8Flags } = createRequire(import.meta.url)(
  "../dist/in-process.cjs",
);

const { name, warmUp } = DIALECTS.find((dialect) => dialect.name === process.argv[2]);
setV8Flags();
const loader = new EngineLoader(name);

function run(path) {
  const host = new MemoryHost({ files: { "main.py": readFileSync(join(ROOT, path)) } });
  if (loader.instantiate().run({ program: { kind: "file", path: "main.py" } }, host, resources) !== 0) {
    console.error(`${path} failed, so the code cache is incomplete:\n${host.stderr}`);
  }
}

function writeCache(script) {
  writeOutput(relative(DIST, script.cachePath), script.makeCodeCache());
}

run(warmUp);
// Every run pays for the size of the core's cache, so it leaves out what only the library needs.
const [core] = loadedScripts.values();
writeCache(core);
run("scripts/warm-up-library.py");
for (const [resource, script] of loadedScripts) {
  if (script !== core && !resource.endsWith(".gz")) writeCache(script);
}
