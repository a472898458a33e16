/** A traced program does just what a plain one does. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { dialectOf, expectedLines, listPrograms, printedLines, TESTS_FOLDER } from "../support/expectations.js";
import { runPython } from "../support/run.js";
import { explanationOf, runExplain } from "./cases.js";

const isAboutTheLanguage = (name) => /^language|^python2[\\/](syntax|objects|comparison)/.test(name);

test.each(listPrograms().filter(isAboutTheLanguage))("%s", (name) => {
  const source = readFileSync(join(TESTS_FOLDER, name), "utf8");
  const { output, error } = explanationOf(source, { dialect: dialectOf(name), line: "last" });
  expect(error).toBeNull();
  expect(printedLines(output)).toEqual(expectedLines(source));
});

const SPY = `
class Spy(object):
    def __init__(self): self.left = 2
    def __getattr__(self, name): print("getattr " + name); raise AttributeError(name)
    def __repr__(self): print("repr"); return "spy"
    def __eq__(self, other): print("eq"); return False
    def __lt__(self, other): print("lt"); return NotImplemented
    def __hash__(self): print("hash"); return 1
    def __len__(self): print("len"); return 0
    def __iter__(self): print("iter"); return self
    def __next__(self):
        print("next")
        self.left -= 1
        if self.left < 0: raise StopIteration
        return self
    next = __next__
class Fault(Exception):
    def __str__(self): print("str"); return "fault"
a, b = Spy(), Spy()
`;

test.each(
  [
    "[a] == [b], a in [b, a], [a, b].index(b), a is b",
    "{a: 1, b: 2}[a], a in {b}, set([a, b])",
    "a or b and 1 or [x for x in a], list(a), any(b)",
    "rows = [[a]] * 2; rows[0].append(b); len(rows), sorted([(1, a), (1, b)])",
    "def f(x=[a]): x.append(b)\nf(); f(); None + a",
    "raise Fault(a)",
  ].flatMap((code) => ["3.13", "2.7"].map((dialect) => [code, dialect])),
)("no method is called once more by %j in %s", (code, dialect) => {
  const plain = runPython(SPY + code, { dialect });
  const traced = runExplain(SPY + code, { dialect, line: "last" });
  expect(plain.stdout + plain.stderr).not.toBe("");
  expect([traced.stdout, traced.status]).toEqual([plain.stdout, plain.status]);
  expect(traced.stderr.slice(0, plain.stderr.length)).toBe(plain.stderr);
});

test("a mistake is still explained after its line has grown hot", () => {
  const source =
    "def half(n):\n    if n < 60000:\n        return n // 2\nfor n in range(70000):\n    h = half(n)\n    h + 1\n";
  expect(explanationOf(source).findings).toMatchObject([{ rule: "missing-return", line: 1 }]);
});
