/**
 * Makes `dist/engine-<dialect>.cache`, V8's bytecode for the parts of the engine that most programs need, by running one.
 * The build gives this a process of its own, because the cache holds only under the flags that the command sets.
 */
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { DIALECTS } from "./dialects.js";
import { ROOT, writeOutput } from "./output.js";

const { EngineLoader, MemoryHost, resources, setV8Flags } = createRequire(import.meta.url)("../dist/in-process.cjs");

const { name, warmUp } = DIALECTS.find((dialect) => dialect.name === process.argv[2]);
setV8Flags();
const loader = new EngineLoader(name);
const host = new MemoryHost({ files: { "main.py": readFileSync(join(ROOT, warmUp)) } });
if (loader.instantiate().run({ program: { kind: "file", path: "main.py" } }, host, resources) !== 0) {
  console.error(`${warmUp} failed, so the code cache is incomplete:\n${host.stderr}`);
}
writeOutput(`engine-${name}.cache`, loader.makeCodeCache());
