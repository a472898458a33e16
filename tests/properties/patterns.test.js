import fc from "fast-check";
import { expect, test } from "vitest";
import { runPython } from "../support/run.js";

const SAMPLES = { seed: 313, numRuns: 300 };

function printedBy(lines) {
  const { stdout, stderr } = runPython(lines.join("\n"));
  expect(stderr).toBe("");
  return stdout.trimEnd().split("\n");
}

/** No repeated part can be empty, which is where Python's rules and JavaScript's differ. */
function patterns(depth) {
  const character = fc.constantFrom("a", "b", "c", ".", "[ab]", "[^a]");
  if (depth === 0) return character;
  const inner = patterns(depth - 1);
  const repeat = fc.constantFrom("*", "+", "?", "*?", "+?", "{2}", "{1,2}?");
  return fc.oneof(
    character,
    fc.tuple(inner, inner).map(([first, second]) => `(?:${first}|${second})`),
    fc.tuple(inner, repeat, inner).map(([first, times, second]) => `(${first})${times}${second}`),
    fc.tuple(fc.constantFrom("=", "!"), inner, inner).map(([sign, ahead, rest]) => `(?${sign}${ahead})${rest}`),
  );
}

test("a search finds what JavaScript's finds", () => {
  const text = fc.string({ unit: fc.constantFrom("a", "b", "c"), maxLength: 10 });
  const cases = fc.sample(fc.tuple(patterns(3), text), SAMPLES);
  const lines = cases.map(([pattern, subject]) => `m = re.search("${pattern}", "${subject}"); print(m and m.span())`);
  const expected = cases.map(([pattern, subject]) => {
    const match = new RegExp(pattern).exec(subject);
    return match === null ? "None" : `(${match.index}, ${match.index + match[0].length})`;
  });
  expect(printedBy(["import re", ...lines])).toEqual(expected);
});

test("JSON survives decoding and encoding", () => {
  const documents = fc.sample(fc.json({ stringUnit: "binary", maxDepth: 3 }), SAMPLES);
  const lines = documents.map((text) => `print(json.dumps(json.loads(${JSON.stringify(text)})))`);
  const parse = (text) => JSON.parse(text);
  expect(printedBy(["import json", ...lines]).map(parse)).toEqual(documents.map(parse));
});

/** Anything goes here, since a pattern that JavaScript would read differently must stay with the matcher. */
function anyPatterns(depth) {
  const simple = fc.constantFrom(
    ..."a b . \\w \\s é [^a] (?i:A) ^ $ \\b \\B \\Z (?m:^) (?m:$) (?<=a) (?<!b) ()".split(" "),
  );
  if (depth === 0) return simple;
  const inner = anyPatterns(depth - 1);
  const repeat = fc.constantFrom("", "", "*", "+", "?", "?", "??", "*?", "{2}", "{0}", "*+");
  const opening = fc.constantFrom("(", "(", "(?:", "(?:", "(?=", "(?!");
  return fc.oneof(
    simple,
    fc.tuple(inner, inner, inner).map((parts) => parts.join("")),
    fc.tuple(opening, inner, inner, repeat).map(([open, first, second, times]) => `${open}${first}|${second})${times}`),
    fc.tuple(opening, inner, repeat).map(([open, body, times]) => `${open}${body})${times}`),
  );
}

const BEFORE_AND_AFTER = `
import json, re

def outcomes(pattern, subject):
    found = [pattern.match(subject), pattern.fullmatch(subject), pattern.search(subject, 1), *pattern.finditer(subject)]
    return [match and (match.regs, match.lastindex) for match in found]

for source, subjects in json.loads(input()):
    re.purge()
    pattern = re.compile(source)
    before = [outcomes(pattern, subject) for subject in subjects]
    pattern.match(" " * 200000)
    if [outcomes(pattern, subject) for subject in subjects] != before:
        print(source)
`;

test("a pattern finds the same once it is busy, and JavaScript's engine takes over", () => {
  const text = fc.string({ unit: fc.constantFrom("a", "a", "b", " ", "\n", "é"), maxLength: 8 });
  const cases = fc.sample(fc.tuple(anyPatterns(3), fc.array(text, { minLength: 8, maxLength: 8 })), SAMPLES);
  expect(runPython(BEFORE_AND_AFTER, { stdin: JSON.stringify(cases) })).toEqual({ stdout: "", stderr: "", status: 0 });
});
