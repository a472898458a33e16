/** Runs a Python file in Brython, which expects a page. */
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { runInThisContext } from "node:vm";

/** Every request is "not found", so that a missing module gives ImportError. */
class FailingRequest {
  readyState = 4;
  status = 404;
  open() {}
  overrideMimeType() {}
  send() {
    this.onreadystatechange?.();
  }
}

function imitatePage() {
  const page = {
    self: globalThis,
    window: globalThis,
    module: {},
    location: new URL("http://localhost/main.py"),
    navigator: { language: "en-US" },
    name: "",
    addEventListener() {},
    XMLHttpRequest: FailingRequest,
  };
  // Later versions of Node have a `navigator` that cannot be assigned to.
  Object.defineProperties(globalThis, Object.getOwnPropertyDescriptors(page));
  // Node 20 lacks this method, and Brython's own fallback breaks `import math`.
  Set.prototype.difference ??= function (other) {
    return new Set([...this].filter((item) => !other.has(item)));
  };
  // Brython's own remarks are not the program's output.
  console.log = console.debug = console.error;
}

function loadScript(name) {
  const filename = createRequire(import.meta.url).resolve(`brython/${name}`);
  runInThisContext(readFileSync(filename, "utf8"), { filename });
}

/** Brython's streams flush to the console, which adds line breaks, so their text is written directly instead. */
function redirect(brython, name) {
  const buffer = { push: (text) => process[name].write(String(text)), join: () => "" };
  console.discard = () => {};
  Object.defineProperties(brython.module_getattr(brython.imported._sys, name), {
    buf: { get: () => buffer, set() {} },
    out: { value: "discard" },
  });
}

const source = readFileSync(process.argv[2], "utf8");
imitatePage();
loadScript("brython.min.js");
// A page would leave the library out for a program that imports nothing.
if (source.includes("import")) loadScript("brython_stdlib.js");
const brython = globalThis.__BRYTHON__;
document.dispatchEvent = () => {};
brython.brython({ indexeddb: false });
redirect(brython, "stdout");
redirect(brython, "stderr");
try {
  brython.runPythonSource(source, "__main__");
} catch (error) {
  if (!error?.$handled) console.error(error);
  process.exitCode = 1;
}
