/** What it takes to run interpreters on the caller's own thread, as the tests and the build do. */
export { MemoryHost } from "../hosts/memory/memory-host.ts";
export { CachedScript } from "../hosts/node/cached-script.ts";
export { collectGarbage } from "../hosts/node/collector.ts";
export { EngineLoader, excerptName, loadedScripts, resources } from "../hosts/node/engine-loader.ts";
export { setV8Flags } from "../hosts/node/tuning.ts";
