/** What it takes to run interpreters on the caller's own thread, as the tests and the build do. */
export { MemoryHost } from "../memory/memory-host.ts";
export { EngineLoader, resources } from "./engine-loader.ts";
