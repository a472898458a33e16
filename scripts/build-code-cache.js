/**
 * Makes `dist/engine-3.13.cache`, V8's bytecode for the parts of the engine that most programs need, by running one.
 * The build gives this a process of its own, because the cache holds only under the flags that the command sets.
 */
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { writeOutput } from "./output.js";

const { EngineLoader, MemoryHost, resources, setV8Flags } = createRequire(import.meta.url)("../dist/in-process.cjs");

setV8Flags();
const loader = new EngineLoader();
const host = new MemoryHost({ files: { "main.py": readFileSync(new URL("warm-up.py", import.meta.url)) } });
if (loader.instantiate().run({ program: { kind: "file", path: "main.py" } }, host, resources) !== 0) {
  console.error(`the warm-up program failed, so the code cache is incomplete:\n${host.stderr}`);
}
writeOutput("engine-3.13.cache", loader.makeCodeCache());
