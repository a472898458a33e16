/** Runs each example of `docs/api.md` as a program. Its comments are what it must print. */
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../../scripts/output.js";
import { amphis } from "../support/package.js";

const page = readFileSync(join(ROOT, "docs/api.md"), "utf8");
const examples = Array.from(page.matchAll(/^```js\n(.*?)^```/gms), ({ 1: code, index }) => ({
  line: page.slice(0, index).split("\n").length,
  code,
}));

test.each(examples)("the example at line $line prints what it says", ({ code }) => {
  const expected = Array.from(code.matchAll(/(?:^|; )\/\/ (.*)$/gm), ([, text]) => text);
  const options = { cwd: ROOT, encoding: "utf8", env: { ...process.env, FORCE_COLOR: "0" } };
  const printed = execFileSync(process.execPath, ["--input-type=module", "-e", code], options);
  expect(expected).not.toEqual([]);
  expect(printed.split("\n").filter(Boolean)).toEqual(expected);
});

test("the package exports what the page lists, and nothing else", () => {
  const table = page.slice(page.indexOf("| Export"), page.indexOf("\n## "));
  const listed = table.match(/^\| \[.*?\]/gm).flatMap((cell) => cell.match(/\w+/g));
  expect(Object.keys(amphis).sort()).toEqual(listed.sort());
});

test("the page lists exactly the types that the package exports", () => {
  const index = readFileSync(join(ROOT, "src/api/index.ts"), "utf8");
  const exported = index.match(/(?<=export type \{[^}]*|, type )\b[A-Z]\w+/g);
  const table = page.slice(page.indexOf("\n## Types")).match(/^\|.*/gm);
  expect(
    table
      .join()
      .match(/(?<=`)[A-Z]\w+/g)
      .sort(),
  ).toEqual(exported.sort());
});
