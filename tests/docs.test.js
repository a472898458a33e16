/** Holds the tables in the docs true. */
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { runPython } from "./support/run.js";

function rowsOf(page) {
  const lines = readFileSync(new URL(`../docs/${page}`, import.meta.url), "utf8").split("\n");
  return lines
    .filter((line) => line.startsWith("| "))
    .map((line) =>
      line
        .slice(2, -2)
        .replaceAll("`", "")
        .split(/ +\| /)
        .map((cell) => cell.trim()),
    );
}

test.each(["2.7", "3.13"])("every module listed for %s can be imported", (dialect) => {
  const rows = rowsOf("modules.md").filter(([name]) => name === "Both" || name === dialect);
  const source = `import ${rows.map(([, modules]) => modules).join(", ")}\nprint("imported")\n`;
  expect(runPython(source, { dialect })).toMatchObject({ stdout: "imported\n", status: 0 });
});

test.each([
  ["2.7", 1],
  ["3.13", 2],
])("the examples of the dialects give what is shown for %s", (dialect, column) => {
  const rows = rowsOf("dialects.md")
    .filter((row) => row.length === 3)
    .slice(2);
  const attempt = ([expression]) =>
    `try: print(repr(${expression}))\nexcept Exception as error: print(type(error).__name__)\n`;
  const { stdout } = runPython(rows.map(attempt).join(""), { dialect });
  expect(rows).not.toEqual([]);
  expect(stdout.trimEnd().split("\n")).toEqual(rows.map((row) => row[column]));
});
