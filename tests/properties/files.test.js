import fc from "fast-check";
import { expect, test } from "vitest";
import { runCommand, runPython } from "../support/run.js";

const SEED = 20261221;

function expectSilentSuccess(source) {
  expect(runPython(source)).toEqual({ stdout: "", stderr: "", status: 0 });
}

const position = fc.integer({ min: 0, max: 30 });
const bytes = fc.array(fc.constantFrom(10, 97, 98, 255), { maxLength: 12 }).map((items) => `bytes([${items}])`);
const bound = fc.option(fc.integer({ min: -12, max: 12 }), { nil: "" });
const slice = fc.tuple(bound, bound, fc.constantFrom("", 2, -1, -3)).map((parts) => parts.join(":"));

test("a buffered file behaves as a BytesIO does, whatever the size of its buffer", () => {
  const step = fc.oneof(
    position.map((size) => `read(${size})`),
    position.map((offset) => `seek(${offset})`),
    bytes.map((data) => `write(${data})`),
    fc.constantFrom("readline()", "tell()", "read()", "flush()", "seek(0, 2)"),
  );
  const runs = fc.sample(fc.tuple(fc.integer({ min: 2, max: 20 }), fc.array(step, { minLength: 10 })), {
    seed: SEED,
    numRuns: 60,
  });
  const lines = runs.flatMap(([size, steps]) => [
    `file, model = open("a", "w+b", ${size}), io.BytesIO()`,
    ...steps.map((call) => `assert file.${call} == model.${call}`),
    'file.close(); assert open("a", "rb").read() == model.getvalue()',
  ]);
  expectSilentSuccess(["import io", ...lines].join("\n"));
});

test("seeking to what tell gave brings back the same text", () => {
  const text = fc.array(fc.constantFrom("a", "\n", "\r", "é", "😀"), { maxLength: 16 }).map((parts) => parts.join(""));
  const run = fc.tuple(text, fc.constantFrom("utf-8", "utf-16"), fc.integer({ min: 1, max: 9 }));
  expectSilentSuccess(`import io
for text, encoding, chunk in ${JSON.stringify(fc.sample(run, { seed: SEED, numRuns: 80 }))}:
    file = io.TextIOWrapper(io.BytesIO(text.encode(encoding)), encoding)
    file._CHUNK_SIZE = chunk
    whole = text.replace("\\r\\n", "\\n").replace("\\r", "\\n")
    marks = [(file.tell(), file.read(1))[0] for _ in whole]
    for index, mark in enumerate(marks):
        file.seek(mark)
        assert file.read() == whole[index:], (text, encoding, chunk)
`);
});

test("a bytearray changes as a list of integers does", () => {
  const step = fc.oneof(
    slice.map((key) => `del items[${key}]`),
    fc.tuple(bound, bound, bytes).map(([start, stop, data]) => `items[${start}:${stop}] = ${data}`),
    slice.map((key) => `items[${key}] = items[${key}][::-1]`),
    bytes.map((data) => `items += ${data}`),
  );
  const steps = fc.sample(step, { seed: SEED, numRuns: 300 });
  const lines = steps.map((line) => `for items in both: ${line}\nassert list(both[0]) == both[1]`);
  expectSilentSuccess(["both = bytearray(), []", ...lines].join("\n"));
});

test("files that are never closed do not use up the descriptors", () => {
  const source =
    'open("a", "w").write("x")\nprint(sum(len(open("a").read()) for _ in range(3000)), open("a").fileno() < 1000)';
  expect(runCommand(["main.py"], { files: { "main.py": source } })).toEqual({
    stdout: "3000 True\n",
    stderr: "",
    status: 0,
  });
});
