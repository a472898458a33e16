/** Generated programs must print the same with the optimisations on and off. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { runPython } from "../support/run.js";

const SAMPLES = { seed: 20261224, numRuns: 40 };

const variable = fc.constantFrom("a", "b", "c", "box.size", "items[1]", "table['k']", "shared");
const constant = fc.constantFrom(
  ..."0 1 -1 7 i 2**31 2**53-3 -2**53+2 2**63-2 2**64 0xFFFFFFFF 0.5 -0.0 1e308 True"
    .split(" ")
    .map((text) => `(${text})`),
);
const word = fc.constantFrom("a", "b", "c", "shared", "i", "0xFF51AFD7ED558CCD");
const operator = fc.constantFrom(..."+ + - * / // % & | ^ < == >= != and or".split(" "));
const spelt = (spell, ...parts) => fc.tuple(...parts).map((chosen) => spell(...chosen));

const { expression } = fc.letrec((tie) => {
  const inner = tie("expression");
  return {
    expression: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(variable, variable, constant),
      spelt((left, symbol, right) => `(${left} ${symbol} ${right})`, inner, operator, inner),
      spelt(
        (value, symbol, count) => `(${value} ${symbol} ${count})`,
        inner,
        fc.constantFrom("<<", ">>", "**"),
        fc.nat(3),
      ),
      spelt(
        (x, y, m) => `((${x} * ${y} + 1) ${m})`,
        inner,
        inner,
        fc.constantFrom("% 1000003", "& 0xFFFFFFFFFFFFFFFF"),
      ),
      spelt((value) => `((${value} << 13) & 0xFFFFFFFFFFFFFFFF)`, inner),
      spelt((x, y, z) => `(${x} ^ (${y} << 13 | ${z} * 0x100000001B3) & 0xFFFFFFFFFFFFFFFF)`, word, word, word),
      spelt((x, y, z) => `((${x} - ${y} >> 7 ^ ${x} >> 7) & ${z})`, word, word, word),
      spelt((value) => `sum([n * ${value} for n in items if n is not a])`, inner),
      spelt((value) => `len({n: ${value} for n in range(2) for m in items})`, inner),
      spelt((name, value) => `${name}(${value})`, fc.constantFrom("abs", "-", "int", "box.scale", "Box.scale"), inner),
      spelt((name, x, y) => `${name}(${x}, ${y})`, fc.constantFrom("min", "max", "mix"), inner, inner),
      spelt((x, y) => `mix(second=${x}, first=${y})`, inner, inner),
      spelt((x, y) => `mix(${x}, other=${y})`, inner, inner),
      spelt((value) => `sum(n * ${value} for n in range(len(items)))`, inner),
      spelt((value) => `isinstance(${value}, float)`, inner),
      spelt((x, y) => `len(set([${x}, ${y}]) - set(items))`, inner, inner),
    ),
  };
});

const change = fc.constantFrom(
  "a = 2.5",
  "b = 2**53 - 1",
  "a = 2**64 - 59",
  "b = -2**63 - 1",
  "c = None",
  "items = tuple(items)",
  "table = dict(table, more=1)",
  "box = Crate()",
  "del box.size",
  "vars(box)['size'] = 3",
  "Box.scale = lambda self, value: 1.5",
  "Box.size = property(lambda self: 9, lambda self, value: None)",
  "box.scale = abs",
  "builtins.len = lambda value: 2",
  "builtins.range = lambda *bounds: [1, 5]",
  "builtins.min = max",
  "globals()['abs'] = float",
  "mix.__defaults__ = (0.25,)",
);

const statement = fc.oneof(
  spelt((target, value) => `${target} = bounded(${value})`, variable, expression),
  spelt((target, value) => `${target} = ${value}; ${target} = bounded(${target})`, variable, expression),
  spelt((target, symbol, value) => `${target} ${symbol}= ${value}`, variable, fc.constantFrom(..."+-%^"), constant),
  spelt((turn, action) => `if i == ${turn}: ${action}`, fc.nat(11), change),
);

const PRELUDE = `from __future__ import print_function
import sys
builtins = sys.modules.get("builtins") or sys.modules["__builtin__"]
originals = dict(vars(builtins))

def bounded(value):
    return value if value is None or -2**200 < value < 2**200 else 3
`;

const programOf = (statements) => `
class Box(object):
    def __init__(self):
        self.size = 4
    def scale(self, value):
        return value * self.size
class Crate(Box):
    pass
def mix(first, second=2, **others):
    return first - second + len(others)
shared = 5
def main():
    global shared
    a, b, c, box, items, table = 1, 2**53 - 6, 0.75, Box(), [1, 2, 3], {"k": 2**31 - 2}
    for i in range(12):
${statements.map((text) => `        try:\n            ${text}\n        except Exception as error:\n            print(repr(error))`).join("\n")}
        print(repr([a, b, c, getattr(box, "size", None), items, table["k"], shared]))
main()
vars(builtins).update(originals)
globals().pop("abs", None)
`;

test.each(["3.13", "2.7"])("in %s, no optimisation changes an answer", (dialect) => {
  const programs = fc.sample(fc.array(statement, { minLength: 8, maxLength: 12 }), SAMPLES).map(programOf);
  const source = PRELUDE + programs.join("");
  const plain = runPython(source, { dialect, environment: { AMPHIS_PLAIN: "1" } });
  expect(plain).toMatchObject({ stderr: "", status: 0 });
  expect(runPython(source, { dialect }).stdout.split("\n")).toEqual(plain.stdout.split("\n"));
});
