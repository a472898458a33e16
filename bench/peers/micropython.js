/** Runs a Python file in MicroPython's build for WebAssembly. */
import { readFileSync } from "node:fs";
import { loadMicroPython } from "@micropython/micropython-webassembly-pyscript";

// The default stack of 2,048 words is too small for recursive programs.
const micropython = await loadMicroPython({ pystack: 1 << 18, stdout: (line) => process.stdout.write(`${line}\n`) });
try {
  micropython.runPython(readFileSync(process.argv[2], "utf8"));
} catch (error) {
  console.error(error.message ?? error);
  process.exitCode = 1;
}
