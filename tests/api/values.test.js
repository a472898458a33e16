import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { amphis } from "../support/package.js";

const { Interpreter, run } = amphis;
const interpreters = { 3.13: new Interpreter(), 2.7: new Interpreter({ dialect: "2.7" }) };
const python = interpreters["3.13"];
const tuple = (...items) => Object.freeze(items);

test.each([
  [null, "None"],
  [undefined, "None"],
  [true, "True"],
  [2, "2"],
  [-0, "-0.0"],
  [2 ** 53, "9007199254740992.0"],
  [Number.NaN, "nan"],
  [5n, "5"],
  [-(10n ** 30n), `-1${"0".repeat(30)}`],
  ["é\ud800😀", "'é\\ud800😀'"],
  [Buffer.from([0, 255]), "b'\\x00\\xff'"],
  [[1, tuple(2, [3])], "[1, (2, [3])]"],
  [new Float64Array([1, 2.5]), "[1.0, 2.5]"],
  [new BigInt64Array([-1n]), "[-1]"],
  [JSON.parse('{"__proto__": 1, "constructor": 2}'), "{'__proto__': 1, 'constructor': 2}"],
  [new Map([[[1, [2]], new Set([new Set([3])])]]), "{(1, (2,)): {frozenset({3})}}"],
])("%o arrives as %s", (x, shown) => {
  expect(python.run("repr(x)", { globals: { x } }).value).toBe(shown);
});

test.each([
  ["2 ** 53 - 1, 2 ** 53, -2 ** 100", tuple(2 ** 53 - 1, 2n ** 53n, -(2n ** 100n))],
  ["[1.0, -0.0, float('-inf'), float('nan')]", [1, -0, Number.NEGATIVE_INFINITY, Number.NaN]],
  ["[n / 3 for n in range(100)][99:]", [33]],
  ["[b'a', bytearray(b'b')]", [Uint8Array.of(97), Uint8Array.of(98)]],
  [
    "{1: 2, (3,): frozenset('a')}",
    new Map([
      [1, 2],
      [[3], new Set("a")],
    ]),
  ],
  ["import array\narray.array('d', [1, 2.5])", [1, 2.5]],
  ["import collections\ncollections.namedtuple('P', 'x y')(1, collections.Counter('aa'))", [1, { a: 2 }]],
  ["x = 1", null],
  ["'only a docstring'", "only a docstring"],
])("%s comes back as %o", (source, value) => {
  expect(python.run(source).value).toEqual(value);
});

test("an ordered dict comes back in its own order", () => {
  const { value } = python.run("import collections\nd = collections.OrderedDict(a=1, b=2)\nd.move_to_end('a')\nd");
  expect(Object.keys(value)).toEqual(["b", "a"]);
});

test("a key named __proto__ stays a key", async () => {
  const { value, files } = await run(
    "open('__proto__', 'w').write('a')\n{'__proto__': {'polluted': 1}, 'toString': 2}",
  );
  expect(Object.entries(value)).toEqual([
    ["__proto__", { polluted: 1 }],
    ["toString", 2],
  ]);
  expect(value.polluted).toBeUndefined();
  expect(Object.entries(files)).toEqual([["__proto__", "a"]]);
});

test("cycles and shared parts survive both ways, even through a tuple", () => {
  const list = [];
  const x = { pair: tuple(list, list) };
  list.push(x, x.pair);
  const { value } = python.run("a, b = x['pair']\nassert a is b and a[0] is x and a[1] is x['pair']\nx", {
    globals: { x },
  });
  expect(value.pair[0]).toBe(value.pair[1]);
  expect(value.pair[0][0]).toBe(value);
  expect(value.pair[0][1]).toBe(value.pair);
});

test("nesting of any depth is copied", async () => {
  const { value } = await run("x = []\nfor _ in range(10 ** 5): x = [x]\nx");
  const depth = "n = 0\nwhile x: x, n = x[0], n + 1\nn";
  expect((await run(depth, { globals: { x: value } })).value).toBe(10 ** 5);
});

test("any other Python object is described, and any other JavaScript value is refused", () => {
  const { value } = python.run("range(3)");
  expect([value.type, value.repr, `${value}`]).toEqual(["range", "range(0, 3)", "range(0, 3)"]);
  for (const x of [value, new Date(), Symbol(), [Promise.resolve()], new Map([[{}, 1]])]) {
    expect(() => python.run("x", { globals: { x } })).toThrow(TypeError);
  }
});

test("in 2.7 a str is text if it can be", () => {
  const source = "type(a).__name__, type(b).__name__, type(c).__name__, 'é', '\\xff', u'é', 1L";
  const { value } = interpreters["2.7"].run(source, { globals: { a: "a", b: "é", c: Uint8Array.of(1) } });
  expect(value).toEqual(["str", "unicode", "str", "é", Uint8Array.of(255), "é", 1]);
});

describe.each(Object.keys(interpreters))("in %s", (dialect) => {
  const wide = fc.bigInt({ min: 2n ** 53n, max: 2n ** 200n });
  const text = fc.string({ unit: "binary" });
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(fc.constant(null), fc.boolean(), fc.maxSafeInteger(), fc.double(), wide, text),
      fc.array(tie("value"), { maxLength: 4 }),
      fc.dictionary(text, tie("value"), { maxKeys: 4, noNullPrototype: true }),
      fc.array(fc.tuple(fc.integer(), tie("value")), { minLength: 1, maxLength: 4 }).map((entries) => new Map(entries)),
      fc.array(fc.oneof(text, wide), { maxLength: 4 }).map((items) => new Set(items)),
    ),
  }));

  test("whatever goes in comes back equal", () => {
    const comesBack = (x) => void expect(interpreters[dialect].run("x", { globals: { x } }).value).toEqual(x);
    fc.assert(fc.property(value, comesBack), { seed: 1, numRuns: 200 });
  });
});
