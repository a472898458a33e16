/**
 * Parts of the engine that are loaded only when a program needs them.
 *
 * The build cuts the engine at each `import()` and leaves the name of a chunk in its place (`scripts/bundle-engine.js`).
 * A chunk is a function of what the core shares and of a way to load other chunks, and it returns its exports. So it
 * joins the interpreter that calls it, and no other.
 */
import { interpreter } from "./interpreter.ts";

/** The resources that hold this dialect's chunks. */
declare const CHUNK_FOLDER: string;
/** Whatever some chunk imports from the core, in an order that only the build knows. */
declare const module: { readonly exports: { sharedWithChunks(): readonly unknown[] } };

const loaded = new Map();
let shared: readonly unknown[] | undefined;

function load<Exports>(name: string): Exports {
  if (!loaded.has(name)) {
    shared ??= module.exports.sharedWithChunks();
    loaded.set(name, interpreter.services.loadScript(`${CHUNK_FOLDER}/${name}`)(shared, load));
  }
  return loaded.get(name);
}

/** The exports of a file, at once: `loadNow(import("./file.ts"))`. The argument must be written just so. */
export function loadNow<Exports>(chunk: Promise<Exports>): Exports {
  return load(String(chunk));
}
