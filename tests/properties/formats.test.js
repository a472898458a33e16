import { createHash } from "node:crypto";
import { deflateSync, inflateSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { runPython } from "../support/run.js";

const sample = (arbitrary, numRuns = 150) => fc.sample(arbitrary, { seed: 313, numRuns });

/** Runs a statement for each case, which it knows as `case`, and gives the lines that were printed. */
function printedFor(cases, imports, statement) {
  const program = `import json, ${imports}\nfor case in json.loads(input()):\n    ${statement}`;
  const { stdout, stderr } = runPython(program, { stdin: JSON.stringify(cases) });
  expect(stderr).toBe("");
  return stdout.trimEnd().split("\n");
}

const chunks = fc.array(
  fc.uint8Array({ maxLength: 150, size: "max" }).map((bytes) => Buffer.from(bytes).toString("hex")),
  { maxLength: 4 },
);
const joined = (parts) => Buffer.from(parts.join(""), "hex");

test("a hash is the same however its message is cut", () => {
  const cases = sample(fc.tuple(fc.constantFrom("md5", "sha1", "sha256", "sha512", "sha3-256"), chunks));
  const statement =
    "h = hashlib.new(case[0]); [(h.update(bytes.fromhex(part)), h.digest()) for part in case[1]]; print(h.copy().hexdigest())";
  const expected = cases.map(([name, parts]) => createHash(name).update(joined(parts)).digest("hex"));
  expect(printedFor(cases, "hashlib", statement)).toEqual(expected);
});

test("base64 and hexadecimal agree with Node's", () => {
  const cases = sample(chunks).map((parts) => joined(parts).toString("base64"));
  const statement =
    "data = base64.b64decode(case); print([base64.b64encode(data).decode(), binascii.hexlify(data).decode()])";
  const expected = cases.map((text) => `['${text}', '${Buffer.from(text, "base64").toString("hex")}']`);
  expect(printedFor(cases, "base64, binascii", statement)).toEqual(expected);
});

test("zlib reads what Node writes, and Node reads what it writes", () => {
  const originals = sample(chunks, 40).map((parts) => joined([...parts, ...parts]));
  const cases = originals.map((data) => deflateSync(data).toString("hex"));
  const lines = printedFor(cases, "zlib", "print(zlib.compress(zlib.decompress(bytes.fromhex(case))).hex())");
  expect(lines.map((line) => inflateSync(Buffer.from(line, "hex")))).toEqual(originals);
});

test("dates follow JavaScript's calendar", () => {
  const epoch = 719_163;
  const ordinals = sample(fc.integer({ min: 1, max: 3_652_059 }), 500);
  const statement = "day = datetime.date.fromordinal(case); print(day, day.isoweekday() % 7, day.toordinal())";
  const expected = ordinals.map((ordinal) => {
    const date = new Date((ordinal - epoch) * 86_400_000);
    return `${date.toISOString().slice(0, 10)} ${date.getUTCDay()} ${ordinal}`;
  });
  expect(printedFor(ordinals, "datetime", statement)).toEqual(expected);
});

test("csv reads back the rows that it wrote", () => {
  const field = fc.string({ unit: fc.constantFrom(..."a,;\"'\\ \r\n\u{1f600}"), maxLength: 5 });
  const settings = fc.record({
    delimiter: fc.constantFrom(",", ";", "\u{1f600}"),
    quotechar: fc.constantFrom('"', "'"),
    escapechar: fc.constant("\\"),
    doublequote: fc.boolean(),
    quoting: fc.constantFrom(0, 1, 2),
  });
  const cases = sample(fc.tuple(fc.array(fc.array(field, { maxLength: 3 }), { maxLength: 3 }), settings));
  const statement =
    "file = io.StringIO(newline=''); csv.writer(file, **case[1]).writerows(case[0]); file.seek(0); " +
    "print(json.dumps(list(csv.reader(file, **case[1]))))";
  expect(printedFor(cases, "csv, io", statement).map(JSON.parse)).toEqual(cases.map(([rows]) => rows));
});

test("the native pickler and the library's read each other's pickles", () => {
  const cases = sample(fc.tuple(fc.jsonValue({ maxDepth: 3, stringUnit: "binary" }), fc.integer({ min: 0, max: 5 })));
  const statement = "print(pickle._loads(pickle.dumps(*case)) == pickle.loads(pickle._dumps(*case)) == case[0])";
  expect(printedFor(cases, "pickle", statement)).toEqual(cases.map(() => "True"));
});
