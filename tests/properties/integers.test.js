import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { runPython } from "../support/run.js";

const SEED = 20240607;
const CASES = 400;

/** Around the places where an integer changes its representation, or where a product of two would. */
const EDGES = [0n, 26n, 27n, 31n, 32n, 52n, 53n, 63n, 64n].map((bits) => 1n << bits);
const nearEdge = fc
  .tuple(fc.constantFrom(...EDGES), fc.bigInt(-3n, 3n), fc.constantFrom(1n, -1n))
  .map(([edge, offset, sign]) => sign * (edge + offset));
const integer = fc.oneof(nearEdge, ...[31n, 53n, 66n].map((bits) => fc.bigInt(-(1n << bits), 1n << bits)));
const divisor = integer.filter((value) => value !== 0n);

const modulo = (a, b) => ((a % b) + b) % b;
const truth = (condition) => (condition ? "True" : "False");

/** Each expression in `a` and `b`, with the values that `b` takes and a model in bigints. */
const OPERATIONS = [
  ["a + b", integer, (a, b) => a + b],
  ["a - b", integer, (a, b) => a - b],
  ["a * b", integer, (a, b) => a * b],
  ["a // b", divisor, (a, b) => (a - modulo(a, b)) / b],
  ["a % b", divisor, modulo],
  ["divmod(a, b)[0] * b + divmod(a, b)[1]", divisor, (a) => a],
  ["a * a % b", divisor, (a, b) => modulo(a * a, b)],
  ["pow(a, 5, b)", divisor, (a, b) => modulo(a ** 5n, b)],
  ["a ** b", fc.bigInt(0n, 5n), (a, b) => a ** b],
  ["a & b", integer, (a, b) => a & b],
  ["a | b", integer, (a, b) => a | b],
  ["a ^ b", integer, (a, b) => a ^ b],
  ["a << b", fc.bigInt(0n, 70n), (a, b) => a << b],
  ["a >> b", fc.bigInt(0n, 70n), (a, b) => a >> b],
  ["(a * b) & 0xFFFFFFFF", integer, (a, b) => (a * b) & 0xffffffffn],
  ["~a - abs(-b)", integer, (a, b) => ~a - (b < 0n ? -b : b)],
  ["a < b", integer, (a, b) => truth(a < b)],
  ["a + b - b == a", integer, () => "True"],
];

describe("integer arithmetic agrees with bigint", () => {
  test.each(OPERATIONS)("%s", async (expression, right, model) => {
    const pairs = fc.sample(fc.tuple(integer, right), { seed: SEED, numRuns: CASES });
    // Parsing the result again shows one that prints well but is not in canonical form, such as -0.
    const { stdout, stderr } = await runPython(`
def check(a, b):
    result = ${expression}
    assert result in {int("%d" % result)} and str(float(result)) != "-0.0"
    print(result)
for a, b in [${pairs.map(([a, b]) => `(${a}, ${b})`).join(", ")}]:
    check(a, b)
`);
    expect(stderr).toBe("");
    const shown = (results) => pairs.map(([a, b], i) => `a=${a} b=${b}: ${results[i]}`);
    expect(shown(stdout.split("\n"))).toEqual(shown(pairs.map(([a, b]) => model(a, b))));
  });
});
