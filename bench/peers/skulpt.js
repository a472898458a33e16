/** Runs a Python file in Skulpt, as Python 3. */
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

const Sk = createRequire(import.meta.url)("skulpt");

function read(path) {
  const text = Sk.builtinFiles.files[path];
  if (text === undefined) throw new Error(`File not found: '${path}'`);
  return text;
}

const output = (text) => void process.stdout.write(text);
Sk.configure({ __future__: Sk.python3, execLimit: null, yieldLimit: null, output, read });
const source = readFileSync(process.argv[2], "utf8");
try {
  await Sk.misceval.asyncToPromise(() => Sk.importMainWithBody("<stdin>", false, source, true));
} catch (error) {
  console.error(String(error));
  process.exitCode = 1;
}
