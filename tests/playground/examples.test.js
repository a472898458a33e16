import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { GALLERY, programOf } from "../../playground/src/programs/examples.ts";
import { amphis } from "../support/package.js";

const EXAMPLES = GALLERY.flatMap(({ examples }) => examples);

/** The puzzles, with the rule that explains each and the error that it ends in. All others must be free of both. */
const PUZZLES = {
  "mask-list-2": ["cross-type-order"],
  "mask-list-3": ["whole-container", "TypeError"],
  "tuple-choice": ["eager-branches", "ZeroDivisionError"],
  "function-against-number": ["uncalled-function"],
  "nan-in-list": ["identity-shortcut"],
  "two-names": ["aliased-items"],
  welcome: ["aliased-items"],
};

test("the gallery lists every example", () => {
  const files = readdirSync(new URL("../../playground/examples", import.meta.url));
  expect(EXAMPLES.map(({ file }) => `${file}.py`).sort()).toEqual(files.sort());
});

test.each(EXAMPLES)("$file shows what it is meant to", async (example) => {
  const { source, dialect } = programOf(example);
  const options = { dialect, stdin: "Ada\n1990\n", limits: { seconds: 50 } };
  const { output, error, findings } = await amphis.explain(source, options);
  const rules = new Set(findings.map(({ rule }) => rule));
  expect([...rules, ...(error === null ? [] : [error.type])]).toEqual(PUZZLES[example.file] ?? []);
  if (error === null) expect(output).not.toBe("");
});
