import fc from "fast-check";
import { expect, test } from "vitest";
import { runPython } from "../support/run.js";

const SAMPLES = { seed: 313, numRuns: 200 };

/** Text as a list of code points, where astral characters and the lone surrogates that spell them can meet. */
const codePoints = (maxLength) => fc.array(fc.constantFrom(0x61, 0xe9, 0xffff, 0x1f600, 0xd83d, 0xde00), { maxLength });
const literal = (codes) => `"${codes.map((code) => `\\U${code.toString(16).padStart(8, "0")}`).join("")}"`;

function printedLines(lines) {
  const { stdout, stderr } = runPython(lines.join("\n"));
  expect(stderr).toBe("");
  return stdout.trimEnd().split("\n");
}

test("slices and searches agree with a list of code points", () => {
  const bound = fc.integer({ min: -35, max: 35 });
  const cases = fc.sample(fc.tuple(codePoints(30), codePoints(2), bound, bound), SAMPLES);
  const program = cases.map(([text, part, start, stop]) => {
    const whole = literal(text);
    return `print([ord(c) for c in ${whole}[${start}:${stop}]], ${whole}.find(${literal(part)}))`;
  });
  const expected = cases.map(([text, part, start, stop]) => {
    const found = [...text, 0].findIndex((_, at) => part.every((code, i) => text[at + i] === code));
    return `[${text.slice(start, stop).join(", ")}] ${found}`;
  });
  expect(printedLines(program)).toEqual(expected);
});

test("any bytes survive surrogateescape, and are replaced as the Encoding Standard says", () => {
  const byte = fc.constantFrom(0x41, 0x80, 0x90, 0xa0, 0xbf, 0xc2, 0xe0, 0xed, 0xf0, 0xf4, 0xff);
  const cases = fc.sample(fc.array(byte, { maxLength: 8 }), SAMPLES).map((bytes) => Buffer.from(bytes));
  const program = cases.flatMap((data) => [
    `data = bytes.fromhex("${data.toString("hex")}")`,
    'kept = data.decode(errors="surrogateescape").encode(errors="surrogateescape")',
    'print(kept == data, data.decode(errors="replace").encode().hex(), end=".\\n")',
  ]);
  const expected = cases.map((data) => `True ${Buffer.from(new TextDecoder().decode(data)).toString("hex")}.`);
  expect(printedLines(program)).toEqual(expected);
});
