import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { compareFailures, formatFailures, parseFailures, UNEXPLAINED } from "./known-failures.js";

const read = (name) => readFileSync(new URL(name, import.meta.url), "utf8");
const LIST = "## No bytecode\npy2/test_b - *\npy3/test_a First test_one test_two\n";

test("a run that matches the list changes nothing", () => {
  const failing = new Map([["py3/test_a", ["First.test_two", "First.test_one"]]]);
  const { fixed, added, updated } = compareFailures(parseFailures(LIST), failing);
  expect([fixed, added, formatFailures(updated)]).toEqual([[], [], LIST]);
});

test("an update drops passes, keeps causes and files new failures as unexplained", () => {
  const failing = new Map([["py3/test_a", ["First.test_two", "Second.test_new"]]]);
  const { fixed, added, updated } = compareFailures(parseFailures(LIST), failing);
  expect(fixed.map(({ test }) => test)).toEqual(["First.test_one"]);
  expect(added.map(({ test }) => test)).toEqual(["Second.test_new"]);
  expect(formatFailures(updated)).toBe(
    `## No bytecode\npy2/test_b - *\npy3/test_a First test_two\n\n## ${UNEXPLAINED}\npy3/test_a Second test_new\n`,
  );
});

test("long lines are wrapped without losing a test", () => {
  const failures = Array.from({ length: 40 }, (_, i) => ({ cause: "Slow", module: "py3/a", test: `B.test_${10 + i}` }));
  const text = formatFailures(failures);
  expect(Math.max(...text.split("\n").map((line) => line.length))).toBeLessThanOrEqual(120);
  expect(parseFailures(text)).toEqual(failures);
});

test("the checked-in list names only modules that are run", () => {
  const modules = read("modules.txt").split(/\s+/);
  expect(parseFailures(read("known-failures.txt")).filter(({ module }) => !modules.includes(module))).toEqual([]);
});
