import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), "utf8");

test("the docs list every rule", () => {
  const files = readdirSync(new URL("../../src/compare/rules", import.meta.url)).map((name) => `rules/${name}`);
  const code = [...files, "outside.ts"].map((name) => read(`src/compare/${name}`)).join("");
  const rules = code.match(/(?<=\bname: ")[\w-]+(?=",\s+title)/g);
  const listed = /## Rules\n(.*?)\n## /s.exec(read("docs/compare.md"))[1].match(/(?<=^\| `)[\w-]+/gm);
  expect(listed.sort()).toEqual(rules.sort());
});
