/** Holds the tables in the docs true. */
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { publicModules } from "./support/modules.js";
import { runPython } from "./support/run.js";

/** Without its backticks. */
function pageOf(name) {
  return readFileSync(new URL(`../docs/${name}`, import.meta.url), "utf8").replaceAll("`", "");
}

/** The rows of the page's one table that has so many columns. */
function tableOf(page, columnCount) {
  const lines = pageOf(page)
    .split("\n")
    .filter((line) => line.startsWith("| "));
  const rows = lines.map((line) =>
    line
      .slice(2, -2)
      .split(/ +\| /)
      .map((cell) => cell.trim()),
  );
  return rows.filter((row) => row.length === columnCount).slice(2);
}

function modulesListedFor(dialect) {
  const columns = [1, dialect === "3.13" ? 2 : 3];
  const cells = tableOf("modules.md", 4).flatMap((row) => columns.map((column) => row[column] ?? ""));
  return cells.flatMap((cell) => cell.match(/\w+/g) ?? []).sort();
}

test.each(["2.7", "3.13"])(
  "the table lists exactly the modules that %s has (see scripts/list-modules.js)",
  (dialect) => {
    expect(modulesListedFor(dialect)).toEqual(publicModules(dialect));
  },
);

test.each(["2.7", "3.13"])("every module listed for %s can be imported", { timeout: 120_000 }, (dialect) => {
  const source = `import ${modulesListedFor(dialect).join(", ")}\nprint("imported")\n`;
  expect(runPython(source, { dialect })).toMatchObject({ stdout: expect.stringMatching(/imported\n$/), status: 0 });
});

test("the names that are said to be missing are", () => {
  const rows = tableOf("modules.md", 3);
  const check = ([modules, , names]) =>
    `import ${modules}\nprint([name for name in "${names}".split(", ") for module in [${modules}] if hasattr(module, name)])\n`;
  expect(rows).not.toEqual([]);
  expect(runPython(rows.map(check).join("")).stdout).toBe("[]\n".repeat(rows.length));
});

test.each(["2.7", "3.13"])("a standard module that %s lacks says so", (dialect) => {
  const { stderr } = runPython("import sqlite3", { dialect });
  expect(stderr).toMatch(/No module named '?sqlite3'? \(it is a standard module, but is not available in Amphis\)/);
});

test.each([
  ["2.7", 1],
  ["3.13", 2],
])("the examples of the dialects give what is shown for %s", (dialect, column) => {
  const rows = tableOf("dialects.md", 3);
  const attempt = ([expression]) =>
    `try: print(repr(${expression}))\nexcept Exception as error: print(type(error).__name__)\n`;
  const { stdout } = runPython(rows.map(attempt).join(""), { dialect });
  expect(rows).not.toEqual([]);
  expect(stdout.trimEnd().split("\n")).toEqual(rows.map((row) => row[column]));
});

test("the page on NumPy lists exactly the names that it has", () => {
  const source = `import numpy as np
grid = np.ones((1, 1))
names = [name for module in (np, np.linalg, np.random, np.exceptions) for name in module.__all__ if hasattr(module, name)]
print(*names, *[name for name in dir(grid) if name[0] != "_" and hasattr(grid, name)])`;
  const [families] = /(?<=^## Its names\n\n).*?\n\n/ms.exec(pageOf("numpy.md"));
  const listed = families.replace(/\*\*.*?\*\*/g, "").match(/\w+/g);
  expect(listed.sort()).toEqual(runPython(source).stdout.match(/\w+/g).sort());
});
