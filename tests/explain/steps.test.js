import { expect, test } from "vitest";
import { explanationOf, runExplain } from "./cases.js";

const CLASSES = `
class Mute(object):
    def __eq__(self, other): return NotImplemented
    def __lt__(self, other): return NotImplemented
class Loud(Mute):
    def __gt__(self, other): return "yes"
class Box(object):
    def __len__(self): return 0
    def __getitem__(self, index): return [7][index]
nan = float("nan")
`;

const BOTH = [
  "x = [1, 2, 3]; x[x < 2] = 0",
  "Mute() == Mute(), Mute() < Loud(), 1 < 2.5",
  "[1, nan, 3] < [1, nan, 'a']",
  "(1, 2) < (1, 2, 0), 'ten' < 'two', [1] == [1, 2], nan == nan",
  "n = 3; 1 < n < 2 < Box()",
  "nan in [1.5, float('nan'), nan, 4], 7 in Box()",
  "x = [nan, 1, True]; x.index(nan), x.count(1.0), x.remove(5)",
  "x = 0 or '' and Box() or Box() or [1] or 5",
  "'big' if 5 > 3 and not [] else 'small'",
  "x = [10, 20, 30]; x[True], x[-1], x[-2:9], x[::-2], x[3]",
  "{1: 'a', True: 'b', 1.0: 'c'}[True], nan in {float('nan'): 1}, {(1, [2]): 3}",
  "x = y = [1, 2, 3]; del x[0], y",
  "x = [1]; x += [2] * 2",
  "[n * 0.5 for n in range(9) if n % 2]",
  "any(n > 1 for n in [1, 2, 3])",
  "n = 0\nwhile n < 9: n += 2",
];
const ARRAYS = ["x[x < 2] = 0", "x[[2, 0]], x[1:], x[False]", "x > 1 and x < 3"];

function treeOf(source, dialect) {
  const { stderr } = runExplain(source, { dialect, isCommand: true, line: "last" });
  return /^\d+ \| .*?\n(?=\n|$)/ms.exec(stderr.replaceAll(/\n(?=\s*[├└│→ ])/g, "\0"))[0].replaceAll("\0", "\n");
}

test.each(["3.13", "2.7"])("the trees of %s", async (dialect) => {
  const sources = [
    ...BOTH.map((code) => CLASSES + code),
    ...ARRAYS.map((code) => `import numpy\nx = numpy.array([1, 2, 3])\n${code}`),
  ];
  const trees = sources.map((source) => treeOf(source, dialect));
  await expect(trees.join("\n")).toMatchFileSnapshot(`snapshots/steps-${dialect}.txt`);
});

const outline = ({ kind, text, value, error }) => [kind, text, value ?? error];

test("a step has its kind, its text, its value and its place", () => {
  const [statement] = explanationOf("a = 0\nb = a and f()\n", { line: 2 }).steps;
  expect(statement.steps[0].place).toEqual({ line: 2, column: 5, endLine: 2, endColumn: 14 });
  expect(statement.steps[0].steps.map(outline)).toEqual([
    ["expression", "a", "0"],
    ["rule", expect.stringContaining("`a` decided"), undefined],
    ["skipped", "f()", undefined],
  ]);
});

test("of a line that runs very often, the first runs and the one that raised are shown", () => {
  const { steps } = explanationOf("for n in range(-50000, 1):\n    6 // n\n", { line: 2 });
  expect(steps.map(({ text }) => text)).toEqual([
    "6 // n",
    "6 // n",
    "6 // n",
    "49997 more runs are not shown.",
    "6 // n",
  ]);
  expect(steps[4].error).toMatch(/^ZeroDivisionError/);
});

test("each call of a recursive function has a tree of its own", () => {
  const source = "def total(n):\n    return n and n + total(n - 1)\ntotal(2)\n";
  expect(explanationOf(source, { line: 2 }).steps.map(({ steps }) => steps[0].value)).toEqual(["3", "1", "0"]);
});

test("any line of a long statement shows all of it, and a block shows only its head", () => {
  const source = "if (1 <\n    2):\n    x = 3\n";
  expect(explanationOf(source, { line: 2 }).steps[0].steps.map(({ kind }) => kind)).toEqual(["expression", "rule"]);
});

test("a line that never ran is said not to have", () => {
  expect(runExplain("if 0:\n    pass\n", { line: 2 }).stderr).toContain("No statement on line 2 ran.");
});
