/** Comparing in this process, with files in memory. */
import { instantiate, MemoryHost, resources } from "../support/run.js";

const { serveRequest } = resources.loadScript("compare/script.js")({});
const engines = { resources, instantiate };

export function compareSource(source, { stdin, files, host } = {}) {
  const real = host ?? new MemoryHost({ stdin, files: { ...files, "main.py": source } });
  const oversight = { isOutOfMemory: () => false, showPrompt() {} };
  const { comparison, failure } = serveRequest(
    { program: { kind: "file", path: "main.py" } },
    real,
    engines,
    oversight,
  );
  if (failure !== undefined) throw new Error(failure.traceback);
  return comparison;
}
