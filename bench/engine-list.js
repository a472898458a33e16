/**
 * The engines that `engines.js` compares. Each has a `title`, the `command` that runs a file, its `size` in gzipped
 * bytes, which is that of what `print(1)` needs, and a few words on what is `counted` in that.
 */
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { refuse } from "./command-line.js";
import { AMPHIS, inBench } from "./measure.js";
import { installPeers, PINNED_VERSIONS } from "./peers/install.js";

const gzippedSize = (paths) => paths.reduce((sum, path) => sum + gzipSync(readFileSync(path)).length, 0);
const amongPeers = (path) => inBench(`peers/node_modules/${path}`);

let sizeReport;

function downloadSize(dialect) {
  const options = { encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] };
  sizeReport ??= spawnSync(process.execPath, [inBench("../scripts/size.js")], options).stdout;
  const [, kilobytes] = sizeReport.match(`in ${dialect} downloads ([\\d.]+) kB`) ?? refuse("`npm run size` failed.");
  return 1000 * Number(kilobytes);
}

function amphis(dialect) {
  return {
    title: `Amphis, as ${dialect}`,
    command: [process.execPath, AMPHIS, `-${dialect[0]}`],
    size: downloadSize(dialect),
    counted: "What Chromium downloads (`npm run size`)",
  };
}

function native(name, executable) {
  // Without -S it would count whatever the packages installed beside it load at start-up.
  const { status, stdout } = spawnSync(executable, ["-S", inBench("describe-python.py")], { encoding: "utf8" });
  if (status !== 0) refuse(`Could not run ${executable}. Install ${name}, or see --engines and --python.`);
  const [version, ...files] = stdout.trim().split(/\r?\n/);
  return {
    title: `${name} ${version}`,
    command: [executable],
    size: gzippedSize(files),
    counted: "The native interpreter and its first modules",
  };
}

function peer(name, packageName, files, counted) {
  installPeers();
  return {
    title: `${name} ${PINNED_VERSIONS[packageName]}`,
    command: [process.execPath, inBench(`peers/${name.toLowerCase()}.js`)],
    size: gzippedSize(files.map((file) => amongPeers(`${packageName}/${file}`))),
    counted,
  };
}

function pyodide() {
  const files = ["pyodide.mjs", "pyodide.asm.mjs", "pyodide.asm.wasm", "python_stdlib.zip", "pyodide-lock.json"];
  return peer("Pyodide", "pyodide", files, "Its scripts, WebAssembly and zipped library");
}

function brython() {
  return peer("Brython", "brython", ["brython.min.js"], "Its core, without the library");
}

function skulpt() {
  const files = ["dist/skulpt.min.js", "dist/skulpt-stdlib.js"];
  return peer("Skulpt", "skulpt", files, "Its core, and the library, which `print` needs");
}

function micropython() {
  const packageName = "@micropython/micropython-webassembly-pyscript";
  return peer("MicroPython", packageName, ["micropython.mjs", "micropython.wasm"], "Its script and WebAssembly");
}

/** Its addon is in a package of its own for each platform. */
function monty() {
  installPeers();
  const addon = readdirSync(amongPeers("@pydantic"), { recursive: true }).find((path) => path.endsWith(".node"));
  return peer("Monty", "@pydantic/monty", ["wrapper.js", "index.js", `../${addon}`], "Its scripts and native addon");
}

export const cpythonAt = (executable) => native("CPython", executable);

export const ENGINES = {
  amphis: () => amphis("3.13"),
  "amphis-2": () => amphis("2.7"),
  pypy: () => native("PyPy", "pypy3"),
  pyodide,
  brython,
  skulpt,
  micropython,
  monty,
};
