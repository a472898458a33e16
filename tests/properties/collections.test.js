import fc from "fast-check";
import { expect, test } from "vitest";
import { runPython } from "../support/run.js";

const SEED = 313;

function expectOutput(lines, expected) {
  const { stdout, stderr } = runPython(lines.join("\n"));
  expect(stderr).toBe("");
  expect(stdout.trimEnd().split("\n")).toEqual(expected);
}

/** Each operation on the deque `d`, with what it does to an array. */
const DEQUE_STEPS = [
  (n) => [`d.append(${n})`, (model) => model.push(n)],
  (n) => [`d.appendleft(${n})`, (model) => model.unshift(n)],
  (n) => [`d.insert(${n}, ${n})`, (model) => model.splice(n, 0, n)],
  () => ["d and d.pop()", (model) => model.pop()],
  () => ["d and d.popleft()", (model) => model.shift()],
  () => ["d.reverse()", (model) => model.reverse()],
  (n) => [`d.rotate(${n})`, (model) => model.unshift(...model.splice(-n % model.length))],
  (n) => [`if d: del d[${n} % len(d)]`, (model) => model.splice(n % model.length, 1)],
];

test("a deque behaves as an array", () => {
  const step = fc.tuple(fc.constantFrom(...DEQUE_STEPS, DEQUE_STEPS[0]), fc.integer({ min: -40, max: 40 }));
  const model = [];
  const lines = ["from collections import deque", "d = deque()"];
  const expected = fc.sample(step, { seed: SEED, numRuns: 600 }).map(([makeStep, n]) => {
    const [line, apply] = makeStep(n);
    apply(model);
    lines.push(line, "print(list(d))");
    return `[${model.join(", ")}]`;
  });
  expectOutput(lines, expected);
});

test("a heap gives its items in order", () => {
  const lists = fc.sample(fc.array(fc.integer({ min: -9, max: 9 }), { maxLength: 40, size: "max" }), { seed: SEED });
  const lines = lists.map((items) => `h = [${items}]; heapify(h); print([heappop(h) for _ in range(len(h))])`);
  const expected = lists.map((items) => `[${items.toSorted((a, b) => a - b).join(", ")}]`);
  expectOutput(["from heapq import heapify, heappop", ...lines], expected);
});
