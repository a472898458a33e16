/**
 * Runs some programs, and keeps what they needed: V8's bytecode as `.cache` files, and excerpts of the common modules.
 * The build gives this a process of its own, because a cache holds only under the flags that the command sets.
 */
import { readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { join, relative } from "node:path";
import { DIALECTS } from "./dialects.js";
import { excerptFrom, watchBodies } from "./library-excerpts.js";
import { DIST, ROOT, writeOutput } from "./output.js";

const { EngineLoader, MemoryHost, excerptName, loadedScripts, resources, setV8Flags } = createRequire(import.meta.url)(
  "../dist/in-process.cjs",
);

const { name, warmUp } = DIALECTS.find((dialect) => dialect.name === process.argv[2]);
setV8Flags();
// A cache would remember which functions got machine code, and every run would then make it for them at their first call.
setV8Flags(["--no-sparkplug"]);
const loader = new EngineLoader(name);
const [core] = loadedScripts.values();

function run(path, args = [], through = resources) {
  const host = new MemoryHost({ files: { "main.py": readFileSync(join(ROOT, path)) } });
  if (loader.instantiate().run({ program: { kind: "file", path: "main.py" }, args }, host, through) !== 0) {
    console.error(`${path} failed, so the code cache is incomplete:\n${host.stderr}`);
  }
}

function writeCache(script, path = script.cachePath) {
  setV8Flags(["--sparkplug"]);
  writeOutput(relative(DIST, path), script.makeCodeCache());
  setV8Flags(["--no-sparkplug"]);
}

function writeExcerpts() {
  const notesByName = new Map();
  const loadScript = (resource) => {
    const script = resources.loadScript(resource);
    if (excerptName(resource) === undefined) return script;
    const unit = script();
    notesByName.set(excerptName(resource), watchBodies(unit));
    return () => unit;
  };
  rmSync(join(DIST, `compiled/${name}-excerpts`), { recursive: true, force: true });
  run("scripts/warm-up-library.py", ["--import-only"], { ...resources, loadScript });
  for (const [resource, notes] of notesByName) writeOutput(resource, excerptFrom(notes));
  // The caches of the whole modules are to hold only what the excerpts lack.
  for (const resource of [...loadedScripts.keys()].filter(excerptName)) loadedScripts.delete(resource);
}

run(warmUp);
writeCache(core, core.cachePath.replace(/cache$/, "plain.cache"));
writeExcerpts();
// Every run pays for the size of the core's cache, so it leaves out what only the use of the library needs.
writeCache(core);
run("scripts/warm-up-library.py");
for (const [resource, script] of loadedScripts) {
  if (script !== core && !resource.endsWith(".gz")) writeCache(script);
}
