import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import {
  broadcastItem,
  broadcastShape,
  indicesOf,
  itemOf,
  modelOf,
  numbered,
  selection,
} from "../support/nested-lists.js";
import { runPython } from "../support/run.js";

const SEED = 246;
const PRELUDE = `import json, numpy as np
def show(action):
    try: result = np.asarray(action()).astype(int)
    except (IndexError, ValueError): print("null")
    else: print(json.dumps({"shape": result.shape, "items": result.tolist()}))
def assigned(a, key, value):
    a[key] = value
    return a
def raised(a, key, value):
    a[key] += value
    return a
def reversed_in_memory(a): return np.flip(np.flip(a).copy()) if a.ndim else a
def spread_in_memory(a): return np.stack([a, a], -1)[..., 1]
def by_column(a): return a.copy("F")
`;

/** Each case is an expression and its model, which is undefined where NumPy raises an error. */
function expectModels(cases, dialect = "3.13") {
  const { stdout, stderr } = runPython(PRELUDE + cases.map(([source]) => `show(lambda: ${source})\n`).join(""), {
    dialect,
  });
  expect(stderr).toBe("");
  const results = stdout.trimEnd().split("\n");
  expect(cases.map(([source], number) => [source, JSON.parse(results[number]) ?? undefined])).toEqual(cases);
}

const sample = (arbitrary, numRuns) => fc.sample(arbitrary, { seed: SEED, numRuns });
const lengths = (least, most) =>
  fc.array(fc.constantFrom(0, 1, 1, 2, 2, 2, 3, 3, 3, 4), { minLength: least, maxLength: most });
const dtypes = fc.constantFrom("int", "'h'", "float", "'f'", "object");
const layouts = fc.constantFrom("np.asarray", "reversed_in_memory", "spread_in_memory", "by_column");

function literal({ shape, items }, dtype = "int") {
  return `np.array([${[items].flat(Infinity).map(Number)}], ${dtype}).reshape([${shape}])`;
}

function filled(shape, item) {
  const count = indicesOf(shape).length;
  return fc.array(item, { minLength: count, maxLength: count }).map((items) => {
    const rest = items.values();
    return modelOf(shape, () => rest.next().value);
  });
}

const entry = (kind, value, text, axes) => ({ kind, value, text, axes });
const bound = fc.option(fc.integer({ min: -5, max: 5 }), { freq: 2 });
const slices = fc
  .record({ start: bound, stop: bound, step: fc.constantFrom(1, 1, 2, -1, -2) })
  .map((slice) => entry("slice", slice, `${slice.start ?? ""}:${slice.stop ?? ""}:${slice.step}`, 1));

function entryFor(shape, mayElide) {
  const choices = [fc.constant(entry("new axis", undefined, "None", 0)), slices, slices];
  const index = fc.integer({ min: -shape[0], max: Math.max(shape[0] - 1, 0) });
  const masks = (axes) =>
    filled(shape.slice(0, axes), fc.boolean()).map((mask) => entry("mask", mask, literal(mask, "bool"), axes));
  if (mayElide) choices.push(fc.nat(shape.length).map((axes) => entry("ellipsis", axes, "...", axes)));
  if (shape[0] > 0) {
    const arrays = fc.constantFrom([2], [2], [1], [2, 1], [3], [0]).chain((lengths) => filled(lengths, index));
    choices.push(
      index.map((value) => entry("integer", value, `${value}`, 1)),
      masks(1),
      masks(Math.min(2, shape.length)),
    );
    choices.push({ weight: 2, arbitrary: arrays.map((array) => entry("array", array, literal(array), 1)) });
  }
  return fc.oneof(...choices);
}

function subscriptsOf(shape, mayElide = true) {
  if (shape.length === 0) return fc.constant([]);
  return entryFor(shape, mayElide).chain((first) =>
    subscriptsOf(shape.slice(first.axes), mayElide && first.kind !== "ellipsis").map((rest) => [first, ...rest]),
  );
}

const subscriptings = lengths(1, 4)
  .chain((shape) => fc.tuple(fc.constant(numbered(shape)), subscriptsOf(shape), dtypes, layouts))
  .map(([array, entries, dtype, layout]) => ({
    array,
    source: `${layout}(${literal(array, dtype)})`,
    key: `np.s_[${entries.map(({ text }) => text)},]`,
    places: selection(array.shape, entries),
  }));

test.each(["3.13", "2.7"])("subscripts read what a model on nested lists does, in %s", (dialect) => {
  const cases = sample(subscriptings, 500).map(({ array, source, key, places }) => [
    `${source}[${key}]`,
    places && modelOf(places.shape, (index) => itemOf(array, itemOf(places, index))),
  ]);
  expectModels(cases, dialect);
});

test.each([
  ["assigned", (_, value) => value],
  ["raised", (old, value) => old + value],
])("subscripts are %s as in the model, with the values broadcast and the last one kept", (action, combine) => {
  const cases = sample(fc.tuple(subscriptings, fc.nat(3)), 400).map(([{ array, source, key, places }, dropped]) => {
    if (places === undefined) return [`${action}(${source}, ${key}, 1)`, undefined];
    const values = numbered(places.shape.slice(dropped), 1000);
    const written = new Map(
      indicesOf(places.shape).map((index) => [`${itemOf(places, index)}`, broadcastItem(values, index)]),
    );
    const after = (index) =>
      written.has(`${index}`) ? combine(itemOf(array, index), written.get(`${index}`)) : itemOf(array, index);
    return [`${action}(${source}, ${key}, ${literal(values)})`, modelOf(array.shape, after)];
  });
  expectModels(cases);
});

const OPERATIONS = [
  [(a, b) => `${a} - ${b}`, (a, b) => a - b],
  [(a, b) => `${a} * ${b}`, (a, b) => a * b],
  [(a, b) => `${a} < ${b}`, (a, b) => Number(a < b)],
  [(a, b) => `np.where(${a} % 2, ${b}, -1)`, (a, b) => (a % 2 ? b : -1)],
];

test("operands are broadcast as in the model", () => {
  const operand = fc.tuple(lengths(0, 3), fc.nat(9), dtypes, layouts).map(([shape, first, dtype, layout]) => {
    const array = numbered(shape, first);
    return { array, source: `${layout}(${literal(array, dtype)})` };
  });
  const cases = sample(fc.tuple(operand, operand, fc.constantFrom(...OPERATIONS)), 600).map(([a, b, [text, apply]]) => {
    const shape = broadcastShape([a.array.shape, b.array.shape]);
    return [
      text(a.source, b.source),
      shape && modelOf(shape, (index) => apply(broadcastItem(a.array, index), broadcastItem(b.array, index))),
    ];
  });
  expectModels(cases);
});

afterEach(() => vi.unstubAllGlobals());

/** Long contiguous arrays go to SIMD and to the radix sort. Strided ones, and arrays of objects, do not. */
const LONG_ARRAYS = `import numpy as np
np.seterr(all="ignore")
np.random.seed(${SEED})
NAMES = """add subtract multiply divide less less_equal greater greater_equal equal not_equal maximum minimum bitwise_and
  bitwise_or bitwise_xor logical_or square negative sqrt floor ceil trunc rint isnan absolute invert logical_not""".split()
def outcomes(a, b, mask):
    for ufunc in [getattr(np, name) for name in NAMES]:
        try: yield ufunc(*[a, b][:ufunc.nin])
        except TypeError: continue
        if ufunc.nin == 2: yield ufunc(a[7], b)
    yield from [a[mask], np.where(mask, a, b), a.max(), a.min(), a.sum(), a[:8192].sum()]
    a[mask] = b[mask]
    a[~mask] = b[3]
    yield a
for dtype in "?bBhHiIlLfd":
    a, b = np.random.randint(-2**62, 2**62, (2, 9001)).astype(dtype) if dtype in "iIlL" else (np.random.randn(2, 9001) * 9).astype(dtype)
    if dtype in "fd": b[5000:5003] = np.nan, np.inf, -0.0
    mask = np.random.rand(9001) < 0.4
    order = a.argsort()
    same = [np.array_equal(order, a.astype(object).argsort())]
    strided = [each.repeat(2)[::2] for each in (a, b, mask)]
    picked = [item for item, kept in zip(a.tolist(), mask.tolist()) if kept]
    same.append(a[mask].tolist() == picked)
    same += [np.array_equal(x, y, True) for x, y in zip(outcomes(a, b, mask), outcomes(*strided))]
    expected = [item if kept else b[3] for item, kept in zip(b.tolist(), mask.tolist())]
    same.append(np.array_equal(a, np.array(expected, dtype), True))
    print(dtype, len(same) > 30, [number for number, agrees in enumerate(same) if not agrees])
`;

test.each(["with", "without"])(
  "long arrays give what the plain loops give, %s WebAssembly",
  (presence) => {
    const { Memory, Module, Instance } = WebAssembly;
    const instances = [];
    class Counted extends Instance {
      constructor(...args) {
        instances.push(super(...args));
      }
    }
    vi.stubGlobal("WebAssembly", presence === "with" ? { Memory, Module, Instance: Counted } : undefined);
    const { stdout, stderr } = runPython(LONG_ARRAYS);
    expect(stdout, stderr).toBe([..."?bBhHiIlLfd"].map((dtype) => `${dtype} True []\n`).join(""));
    expect(instances.length > 100).toBe(presence === "with");
  },
  60_000,
);
