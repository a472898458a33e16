/** Builds what `import "amphis"` gives: under Node, in a browser, and to a type checker. */
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, posix } from "node:path";
import { buildPacks } from "./build-packs.js";
import { bundle } from "./bundle.js";
import { DIST, ROOT, writeOutput } from "./output.js";

const ENTRY = "src/api/index.ts";
/** The code that loads the engine is shared with the command, which is CommonJS. */
const COMMONJS_NAMES = `import { createRequire } from "node:module";
import { dirname as folderOfPath } from "node:path";
import { fileURLToPath } from "node:url";
const require = createRequire(import.meta.url);
const __dirname = folderOfPath(fileURLToPath(import.meta.url));`;

export async function buildForNode() {
  writeOutput("index.js", await bundle(ENTRY, { format: "esm", banner: { js: COMMONJS_NAMES } }));
  writeOutput("sandbox-command.cjs", await bundle("src/cli/sandbox-command.ts"));
  writeOutput("sandbox.cjs", await bundle("src/api/node/child.ts"));
  writeOutput("sandbox-worker.cjs", await bundle("src/api/node/child-worker.ts"));
}

/** The source of `locateFiles`, which `src/api/browser/platform.ts` declares. */
function locatingFunction({ starts, packs }) {
  const address = (path) => `new URL("./${posix.relative("browser", path)}", import.meta.url).href`;
  const pairs = (list) => `[\n${list.map(([key, path]) => `[${JSON.stringify(key)}, ${address(path)}]`).join(",\n")}]`;
  const fields = `worker: ${address("browser/worker.js")}, starts: Object.fromEntries(${pairs(starts)})`;
  return `function locateFiles() {\nreturn { ${fields}, packs: ${pairs(packs)} };\n}`;
}

export async function buildForBrowsers() {
  const browserPlatform = { path: join(ROOT, "src/api/browser/platform.ts") };
  const setup = (build) => build.onResolve({ filter: /\/node\/platform\.ts$/ }, () => browserPlatform);
  const options = { platform: "browser", target: "es2022", plugins: [{ name: "platform", setup }] };
  const footer = { js: locatingFunction(buildPacks()) };
  writeOutput("browser/index.js", await bundle(ENTRY, { ...options, format: "esm", footer }));
  writeOutput(
    "browser/worker.js",
    await bundle("src/api/browser/worker.ts", { ...options, format: "iife", minify: true }),
  );
}

/** Declares these files of `src` without reading their imports, which would lead through the whole engine. */
function declare(stems, folder) {
  const compiler = join(ROOT, "node_modules/typescript/bin/tsc");
  const options = ["--ignoreConfig", "--noResolve", "--noCheck", "--strict", "--declaration", "--emitDeclarationOnly"];
  const paths = ["--rootDir", "src", "--outDir", folder, ...stems.map((stem) => `src/${stem}.ts`)];
  execFileSync(process.execPath, [compiler, ...options, ...paths], { cwd: ROOT, stdio: ["ignore", 2, 2] });
}

/** Ships the declarations that the public ones refer to, and no others. */
export function buildTypes() {
  const folder = mkdtempSync(join(tmpdir(), "amphis-types-"));
  const declarationOf = (stem) => join(folder, `${stem}.d.ts`);
  rmSync(join(DIST, "types"), { recursive: true, force: true });
  const stems = new Set(["api/index"]);
  for (const stem of stems) {
    if (!existsSync(declarationOf(stem))) declare([...stems], folder);
    const text = readFileSync(declarationOf(stem), "utf8").replace(/"(\.[^"]+)\.ts"/g, (_, path) => {
      stems.add(posix.join(stem, "..", path));
      return `"${path}.js"`;
    });
    writeOutput(`types/${stem}.d.ts`, text);
  }
  rmSync(folder, { recursive: true });
}
