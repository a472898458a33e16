import fc from "fast-check";
import { expect, test } from "vitest";
import { runPython } from "../support/run.js";

const SEED = 313;
const HISTORIES = 15;

/** Runs many histories of steps in one program. A step is a line of Python and what it does to the model. */
function checkAgainstModel({ step, start, newModel, shown, show }) {
  const histories = fc.sample(fc.array(step, { minLength: 30, maxLength: 80 }), { seed: SEED, numRuns: HISTORIES });
  const lines = [];
  const expected = [];
  for (const history of histories) {
    const model = newModel();
    lines.push(start);
    for (const [line, apply] of history) {
      apply(model);
      lines.push(`${line}; print(${shown})`);
      expected.push(show(model));
    }
  }
  const { stdout, stderr } = runPython(lines.join("\n"));
  expect(stderr).toBe("");
  expect(stdout.trimEnd().split("\n")).toEqual(expected);
}

const steps = (inputs, describe) => fc.tuple(...inputs).map((values) => describe(...values));
const listText = (items) => `[${items.join(", ")}]`;
const small = fc.integer({ min: -12, max: 12 });

/** The positions that a slice picks, found by walking. */
function picked(length, start, stop, step) {
  const [lowest, highest] = step > 0 ? [0, length] : [-1, length - 1];
  const fit = (bound) => Math.max(lowest, Math.min(bound < 0 ? bound + length : bound, highest));
  const positions = [];
  for (let i = fit(start); step > 0 ? i < fit(stop) : i > fit(stop); i += step) positions.push(i);
  return positions;
}

test("a list behaves like an array", () => {
  const stride = fc.constantFrom(-3, -2, -1, 1, 2, 5);
  const several = fc.array(small, { maxLength: 9 });
  checkAgainstModel({
    start: "a = []",
    newModel: () => [],
    shown: "a",
    show: listText,
    step: fc.oneof(
      steps([small], (item) => [`a.append(${item})`, (a) => a.push(item)]),
      steps([several], (items) => [`a += ${listText(items)}`, (a) => a.push(...items)]),
      steps([small, small], (index, item) => [`a.insert(${index}, ${item})`, (a) => a.splice(index, 0, item)]),
      steps([small], (item) => [
        `${item} in a and a.remove(${item})`,
        (a) => a.includes(item) && a.splice(a.indexOf(item), 1),
      ]),
      steps([small, small, several], (start, stop, items) => [
        `a[${start}:${stop}] = ${listText(items)}`,
        (a) => a.splice(start, a.slice(start, stop).length, ...items),
      ]),
      steps([small, small, stride], (start, stop, step) => [
        `del a[${start}:${stop}:${step}]`,
        (a) => {
          for (const i of picked(a.length, start, stop, step).sort((x, y) => y - x)) a.splice(i, 1);
        },
      ]),
      steps([small, small, stride], (start, stop, step) => [
        `a[${start}:${stop}:${step}] = [x + 1 for x in a[${start}:${stop}:${step}]]`,
        (a) => {
          for (const i of picked(a.length, start, stop, step)) a[i]++;
        },
      ]),
      fc.constant(["a and a.pop()", (a) => a.pop()]),
      fc.constant(["a.reverse()", (a) => a.reverse()]),
      fc.constant(["a.sort(key=abs, reverse=True)", (a) => a.sort((x, y) => Math.abs(y) - Math.abs(x))]),
    ),
  });
});

/** A key as Python spells it, and a name that all the keys which equal it share. */
const key = fc.oneof(
  small.map((n) => ({ text: `${n}`, name: `${n}` })),
  small.map((n) => ({ text: `${n}.0`, name: `${n}` })),
  small.map((n) => ({ text: `${n * 2 ** 32}`, name: `${n * 2 ** 32}` })),
  small.map((n) => ({ text: `'k${n}'`, name: `k${n}` })),
  small.map((n) => ({ text: `(${n}, 1)`, name: `${n},1` })),
);

test.each([
  ["any keys", key],
  ["strings", key.filter(({ text }) => text.startsWith("'"))],
  ["integers", key.filter(({ text, name }) => text === name)],
])("a dict of %s behaves like a Map", (_, keys) => {
  const store = (map, { text, name }, value) => map.set(name, { text: map.get(name)?.text ?? text, value });
  checkAgainstModel({
    start: "d = {}",
    newModel: () => new Map(),
    shown: "d",
    show: (map) => `{${[...map.values()].map(({ text, value }) => `${text}: ${value}`).join(", ")}}`,
    step: fc.oneof(
      steps([keys, small], (k, value) => [`d[${k.text}] = ${value}`, (map) => store(map, k, value)]),
      steps([keys], (k) => [`d.setdefault(${k.text}, 0)`, (map) => map.has(k.name) || store(map, k, 0)]),
      steps([keys], (k) => [`d.pop(${k.text}, None)`, (map) => map.delete(k.name)]),
      steps([fc.array(keys, { maxLength: 6 })], (added) => [
        `d.update(dict.fromkeys(${listText(added.map((k) => k.text))}, 7))`,
        (map) => added.map((k) => store(map, k, 7)),
      ]),
      fc.constant(["d and d.popitem()", (map) => map.delete([...map.keys()].at(-1))]),
      fc.constant(["d = d.copy()", () => {}]),
    ),
  });
});

test("a set behaves like a Set", () => {
  const member = fc.tuple(small, fc.constantFrom(1, 8, 2 ** 32)).map(([n, scale]) => n * scale);
  const several = fc.uniqueArray(member, { maxLength: 30, size: "max" });
  const operation = (symbol, keeps) =>
    steps([several], (others) => [
      `s ${symbol} set(${listText(others)})`,
      (set) => {
        const kept = [...set, ...others].filter((item) => keeps(set.has(item), others.includes(item)));
        set.clear();
        for (const item of kept) set.add(item);
      },
    ]);
  const rules = { "|": (a, b) => a || b, "&": (a, b) => a && b, "-": (a, b) => a && !b, "^": (a, b) => a !== b };
  checkAgainstModel({
    start: "s = set()",
    newModel: () => new Set(),
    shown: "len(s), sorted(map(int, s))",
    show: (set) => `${set.size} ${listText([...set].sort((x, y) => x - y))}`,
    step: fc.oneof(
      steps([member], (item) => [`s.add(${item})`, (set) => set.add(item)]),
      steps([member], (item) => [`s.add(${item}.0)`, (set) => set.add(item)]),
      steps([member], (item) => [`s.discard(${item})`, (set) => set.delete(item)]),
      ...Object.entries(rules).flatMap(([symbol, keeps]) => [
        operation(`${symbol}=`, keeps),
        operation(`= s ${symbol}`, keeps),
      ]),
    ),
  });
});
