import { expect, test } from "vitest";
import { EngineLoader, MemoryHost, resources } from "../support/run.js";

const PROGRAM = `import collections, textwrap
print(collections.Counter("abb").most_common(), textwrap.fill.__code__.co_varnames, textwrap.dedent.__doc__)
textwrap.wrap("text", 0)`;

/** Runs the program, which sees only the resources that `isPresent` accepts, and notes those that it reads. */
function run({ optimize = 0, isPresent = () => true } = {}) {
  const host = new MemoryHost();
  const names = [];
  const read = (name) => {
    const text = isPresent(name) ? resources.read(name) : undefined;
    if (text !== undefined) names.push(name);
    return text;
  };
  const invocation = { program: { kind: "command", source: PROGRAM }, optimize };
  new EngineLoader().instantiate().run(invocation, host, { ...resources, read });
  return { output: host.stdout + host.stderr, names };
}

const isCompiled = (name) => name.startsWith("compiled/");

test("an import does not read the source of a precompiled module", () => {
  const { names } = run();
  expect(names.some(isCompiled)).toBe(true);
  expect(names).not.toContain("lib/collections/__init__.py");
});

test("precompiled modules behave as their sources do, tracebacks included", () => {
  const { output } = run();
  expect(output).toContain("ValueError: invalid width 0");
  expect(output).toBe(run({ isPresent: (name) => !isCompiled(name) }).output);
});

test("-O compiles from source", () => {
  expect(run({ optimize: 1 }).names.some(isCompiled)).toBe(false);
});
