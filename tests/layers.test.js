/** Imports run one way, in the order that docs/architecture.md gives. */
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

const SOURCE = fileURLToPath(new URL("../src", import.meta.url));
/** Lowest first. Folders in one entry may import each other. */
const LAYERS = [
  ...["version.ts", "text", "numerics", "hosts", "syntax", "compiler", "runtime", "types formatting codecs"],
  ...["imports", "execution", "builtins", "tracebacks", "modules", "observation", "program", "prompt"],
  ...["reports", "tracing", "explain", "embedding", "compare engine.ts dialects", "api", "cli"],
];
/** An import of types alone leaves nothing behind, and `import()` loads a chunk. */
const IMPORT = /^(?:import|export) (?!type )[^;]*?"(\.[^"]+)";/gm;

const layerOf = (path) => LAYERS.findIndex((layer) => layer.split(" ").includes(path.split(sep)[0]));

test("no file imports from a higher layer", () => {
  const files = readdirSync(SOURCE, { recursive: true }).filter((path) => path.endsWith(".ts"));
  const upward = files.flatMap((path) =>
    [...readFileSync(join(SOURCE, path), "utf8").matchAll(IMPORT)]
      .map(([, target]) => relative(SOURCE, join(SOURCE, dirname(path), target)))
      .filter((target) => layerOf(target) > layerOf(path))
      .map((target) => `${path} imports ${target}`),
  );
  expect(files.filter((path) => layerOf(path) < 0)).toEqual([]);
  expect(upward).toEqual([]);
});
