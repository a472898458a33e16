import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { dialectOf, expectedLines, listPrograms, printedLines, TESTS_FOLDER } from "./support/expectations.js";
import { runPython } from "./support/run.js";

for (const name of listPrograms()) {
  test(name, () => {
    const source = readFileSync(join(TESTS_FOLDER, name), "utf8");
    const expected = expectedLines(source);
    const { stdout, stderr, status } = runPython(source, { dialect: dialectOf(name) });
    expect(expected).not.toEqual([]);
    expect(status, stderr).toBe(0);
    expect(printedLines(stdout)).toEqual(expected);
  });
}
