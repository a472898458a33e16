/** Runs a Python file in Pyodide. */
import { readFileSync } from "node:fs";
import { loadPyodide } from "pyodide";

const pyodide = await loadPyodide();
try {
  pyodide.runPython(readFileSync(process.argv[2], "utf8"));
} catch (error) {
  console.error(String(error));
  process.exitCode = 1;
}
