import { expect, test } from "vitest";
import { EngineLoader, MemoryHost, resources } from "../support/run.js";

const PROGRAM = `import collections, textwrap
print(collections.Counter("abb").most_common(), textwrap.fill.__code__.co_varnames, textwrap.dedent.__doc__)
textwrap.wrap("text", 0)`;

const isCompiled = (name) => name.startsWith("compiled/");

/** Runs the program, and notes the resources that it loads. `hidesCompiled` leaves them out of the library's index. */
function run({ optimize = 0, hidesCompiled = false } = {}) {
  const host = new MemoryHost();
  const names = [];
  const read = (name) => {
    names.push(name);
    const text = resources.read(name);
    return hidesCompiled && name.endsWith("index.txt") ? text.replace(/ .*/g, "") : text;
  };
  const loadScript = (name) => {
    names.push(name);
    return resources.loadScript(name);
  };
  const invocation = { program: { kind: "command", source: PROGRAM }, optimize };
  new EngineLoader().instantiate().run(invocation, host, { ...resources, read, loadScript });
  return { output: host.stdout + host.stderr, names };
}

test("an import does not read the source of a precompiled module", () => {
  const { names } = run();
  expect(names.some(isCompiled)).toBe(true);
  expect(names).not.toContain("lib/collections/__init__.py");
});

test("precompiled modules behave as their sources do, tracebacks included", () => {
  const { output } = run();
  expect(output).toContain("ValueError: invalid width 0");
  const fromSource = run({ hidesCompiled: true });
  expect(fromSource.names.some(isCompiled)).toBe(false);
  expect(output).toBe(fromSource.output);
});

test("-O compiles from source", () => {
  expect(run({ optimize: 1 }).names.some(isCompiled)).toBe(false);
});
