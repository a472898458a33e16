import { readFileSync } from "node:fs";
import { DIALECTS } from "../../scripts/dialects.js";
import { runPython } from "./run.js";

const PUBLIC_NAME = /^([^_]|__future__$|__builtin__$|_thread$)/;

/** The sorted names of the top-level modules that the build gave a dialect, native or not. */
export function publicModules(dialect) {
  const { library } = DIALECTS.find(({ name }) => name === dialect);
  const index = readFileSync(new URL(`../../dist/${library}/index.txt`, import.meta.url), "utf8");
  const native = runPython("import sys; print(' '.join(sys.builtin_module_names))", { dialect }).stdout;
  const names = [...index.match(/^\w+/gm), ...native.match(/\w+/g)];
  return [...new Set(names)].filter((name) => PUBLIC_NAME.test(name)).sort();
}
