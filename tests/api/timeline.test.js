import { describe, expect, test } from "vitest";
import { amphis, failureOf } from "../support/package.js";

const record = (source, options) => amphis.explain(source, { timeline: true, limits: { seconds: 50 }, ...options });
const momentsOf = async (source, options) => (await record(source, options)).timeline.moments;
const tableOf = (entries) => Object.fromEntries(entries.map(({ key, value }) => [key, value]));

/** Such as `3` for a line that is about to run, and `return 3` for any other event on it. */
function outline(moments) {
  return moments.map(({ event, frames }) => `${event} ${frames.at(-1).line}`.replace("line ", "")).join(", ");
}

/** The variables of a moment's last frame, with each object in the place of its number. */
function variablesOf({ frames, objects }) {
  const resolve = ({ key, value }) => ({ key, value: objects.find(({ id }) => id === value) ?? value });
  return tableOf(frames.at(-1).variables.map(resolve));
}

const atEnd = async (source, options) => variablesOf((await momentsOf(source, options)).at(-1));

test("there is no timeline unless it is asked for", async () => {
  expect(await amphis.explain("1", { limits: { seconds: 50 } })).not.toHaveProperty("timeline");
  expect((await failureOf(amphis.explain("1", { timeline: 1 }))).message).toBe("timeline must be true or false");
});

describe.each(["2.7", "3.13"])("in %s", (dialect) => {
  test.each([
    ["a loop over a range", "for i in range(2):\n    pass", "1, 2, 1, 2, 1, end 1"],
    ["continue and break", "for i in [0, 1]:\n    if i: break\n    continue\n", "1, 2, 3, 1, 2, 2, end 2"],
    ["continue in an else", "for i in [0]:\n  for j in []: pass\n  else: continue\n", "1, 2, 3, 1, end 1"],
    ["a while loop", "i = 1\nwhile i:\n    i -= 1", "1, 2, 3, 2, end 2"],
    ["a call", 'def f():\n    "Nothing."\n    return 1\nf()', "1, 4, 3, return 3, end 4"],
    ["a generator", "def g():\n    yield 1\nfor x in g():\n    pass", "1, 3, 2, yield 2, 4, 3, return 2, end 3"],
    ["an exception", "f = lambda: 1 / 0\nf()", "1, 2, 1, exception 1, exception 2"],
    ["a syntax error", "x = (", ""],
  ])("the moments follow %s", async (_, source, expected) => {
    expect(outline(await momentsOf(source, { dialect }))).toBe(expected);
  });

  test("an object keeps its number, and each moment has it as it then was", async () => {
    const moments = await momentsOf("a = [1]\nb = a\nc = a[:]\nb.append(a)", { dialect });
    const [before, after] = moments.slice(-2).map(variablesOf);
    expect([before.a.id, before.b.id, before.c.id, after.a.id]).toEqual([1, 1, 2, 1]);
    expect([before.a.items, after.a.items, after.c.items]).toEqual([["1"], ["1", 1], ["1"]]);
  });

  test("instances, slots, classes and closures show what they hold", async () => {
    const source = `
class Plain:
    shared = 1
class Slotted(object):
    __slots__ = ("used", "unused")
def adder(n):
    return lambda x, y=2: x + y + n
plain, slotted, add = Plain(), Slotted(), adder(5)
plain.name, slotted.used = "p", 3`;
    const { Plain, plain, slotted, add, adder } = await atEnd(source, { dialect });
    const held = [Plain, plain, slotted, add].map(({ entries }) => tableOf(entries));
    expect(held).toEqual([{ shared: "1" }, { name: "'p'" }, { used: "3" }, { "y (default)": "2", n: "5" }]);
    expect(adder).toBe("<function adder>");
  });

  test("dicts and sets are in the order in which the program would find them", async () => {
    const source = `import collections
d = {"one": 1, "two": 2, "three": 3, (4,): 4}
o = collections.OrderedDict([("z", 1), ("a", 2), ("q", 3)])
s = {30, 1, 200}
for keys in d, o, s: print(" ".join(map(repr, keys)))`;
    const { output, timeline } = await record(source, { dialect });
    const { d, o, s } = variablesOf(timeline.moments.at(-1));
    const orders = [d.entries.map(({ key }) => key), o.entries.map(({ key }) => key), s.items];
    expect(orders.map((keys) => `${keys.join(" ")}\n`).join("")).toBe(output);
  });

  test("recording cannot be noticed", async () => {
    const source = `
class Loud(object):
    def __repr__(self): print("repr")
    def __getattr__(self, name): print(name)
    def __len__(self): print("len")
    @property
    def size(self): print("size")
things = [Loud(), iter([1, 2]), {"a": object()}]
print(next(things[1]))
print(object())`;
    expect((await record(source, { dialect })).output).toBe((await amphis.run(source, { dialect })).stdout);
  });

  test("an endless loop is ended when the timeline is full, whatever it catches", async () => {
    const source = "while True:\n    try: print(1)\n    except BaseException: pass";
    const { timeline, error, output } = await record(source, { dialect });
    expect([timeline.isCut, timeline.moments.length, error]).toEqual([true, 1000, null]);
    expect(output).toBe("1\n".repeat(333));
    expect((await amphis.run("1 + 1")).value).toBe(2);
  });
});

test("each moment knows how much had been printed", async () => {
  const moments = await momentsOf("import sys\nprint('🐍', end='')\nprint('error', file=sys.stderr)\nprint()");
  expect(moments.map(({ outputLength }) => outputLength)).toEqual([0, 0, 2, 2, 3]);
});

test("a frame shows neither a comprehension's variables nor the unused names of a star import", async () => {
  const moments = await momentsOf("from math import *\ndef f(x):\n    y = [x for x in 'ab']\n    return pi\nf(1)");
  const { frames } = moments.find(({ event }) => event === "return");
  expect(frames.map(({ variables }) => tableOf(variables))).toEqual([
    { pi: "3.141592653589793", f: "<function f>" },
    { x: "1", y: 1 },
  ]);
});

test("large values and deep stacks are cut, and say so", async () => {
  const wide = await momentsOf("small = [1]\nlong = list(range(1000))\nmany = [[[], []] for _ in range(50)]");
  expect(wide.map(({ isCut }) => isCut)).toEqual([false, false, true, true]);
  expect(variablesOf(wide.at(-1)).long.omitted).toBe(950);
  expect(wide.at(-1).objects).toHaveLength(60);
  expect((await momentsOf("text = 'x' * 500")).at(-1).isCut).toBe(true);
  const deep = await momentsOf("def f(n): return n and f(n - 1)\nf(30)");
  const deepest = deep.find(({ event }) => event === "return");
  expect([deepest.frames.length, deepest.omittedFrames, deepest.frames[0].name]).toEqual([20, 12, "<module>"]);
});

test("a timeline of large values is cut early", async () => {
  const { timeline } = await record("rows = [['x' * 90] * 50 for _ in range(50)]\nwhile True: pass");
  expect(timeline.isCut).toBe(true);
  expect(JSON.stringify(timeline).length).toBeLessThan(5e6);
});

test.each([
  ["x[x < 3] = 0", "x < 3", "xxx ..."],
  ["y = x[[False, True]]", "[False, True]", "... xxx"],
  ["x[:, x[0] != 1] += 1", ":, x[0] != 1", "x.x x.x"],
])("%s leaves its mask on the array for one moment", async (statement, source, cells) => {
  const moments = await momentsOf(`import numpy as np\nx = np.arange(6).reshape(2, 3)\n${statement}\npass`);
  const [before, after, later] = moments.slice(-3).map((moment) => variablesOf(moment).x);
  const drawn = after.mask.rows.map((row) => row.map((isPicked) => (isPicked ? "x" : ".")).join("")).join(" ");
  expect([after.mask.source, drawn, before.mask, later.mask]).toEqual([source, cells, undefined, undefined]);
  expect(before).toMatchObject({ kind: "array", dtype: "int64", shape: [2, 3], omitted: 0 });
  expect(before.rows.join(" ")).toBe("0,1,2 3,4,5");
});
