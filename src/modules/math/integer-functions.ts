import { fitsInWord, toIndex } from "../../runtime/conversions.ts";
import { functions } from "../../runtime/define/builtin-function.ts";
import { overflowError, valueError } from "../../runtime/exceptions/errors.ts";
import type { Int, Value } from "../../runtime/object.ts";
import { None, type PyTuple } from "../../runtime/values.ts";
import { absoluteInt, floorDivideInts, multiplyInts, subtractInts } from "../../types/int/arithmetic.ts";
import { binomial, fallingFactorial, greatestCommonDivisor, integerSquareRoot } from "../../types/int/number-theory.ts";
import { orderNumbers } from "../../types/number-operators.ts";

function checkedCount(count: Int, complaint: string): number {
  if (!fitsInWord(count)) throw overflowError(`${complaint} exceed ${2n ** 63n - 1n}`);
  return Number(count);
}

function factorial(argument: Value): Int {
  const n = toIndex(argument);
  if (n < 0) throw valueError("factorial() not defined for negative values");
  return fallingFactorial(n, checkedCount(n, "factorial() argument should not"));
}

function populationAndSample(first: Value, second: Value): [Int, Int] {
  const [n, k] = [toIndex(first), toIndex(second)];
  if (n < 0) throw valueError("n must be a non-negative integer");
  if (k < 0) throw valueError("k must be a non-negative integer");
  return [n, k];
}

function leastCommonMultiple(a: Int, b: Int): Int {
  return a === 0 || b === 0 ? 0 : multiplyInts(floorDivideInts(a, greatestCommonDivisor(a, b)), b);
}

function combineMagnitudes(integers: PyTuple, combine: (a: Int, b: Int) => Int, start: Int): Int {
  return integers.items.reduce<Int>((result, item) => combine(result, absoluteInt(toIndex(item))), start);
}

export const integerFunctions = functions({
  factorial: { signature: "n, /", doc: "The product of the integers from 1 to n.", call: factorial },
  perm: {
    signature: "n, k=None, /",
    doc: "The number of ways to arrange k of n items, or all of them.",
    call(first, second) {
      if (second === None) return factorial(first);
      const [n, k] = populationAndSample(first, second);
      return k > n ? 0 : fallingFactorial(n, checkedCount(k, "k must not"));
    },
  },
  comb: {
    signature: "n, k, /",
    doc: "The number of ways to choose k of n items.",
    call(first, second) {
      const [n, k] = populationAndSample(first, second);
      const [fewer] = [k, subtractInts(n, k)].sort(orderNumbers);
      return k > n ? 0 : binomial(n, checkedCount(fewer, "min(n - k, k) must not"));
    },
  },
  gcd: {
    signature: "*integers",
    doc: "The greatest common divisor.",
    shortcut(a, b, excess) {
      const arePlain = typeof a === "number" && typeof b === "number" && excess === undefined;
      return arePlain ? greatestCommonDivisor(Math.abs(a), Math.abs(b)) : undefined;
    },
    call: (integers: PyTuple) => combineMagnitudes(integers, greatestCommonDivisor, 0),
  },
  lcm: {
    signature: "*integers",
    doc: "The least common multiple.",
    call: (integers: PyTuple) => combineMagnitudes(integers, leastCommonMultiple, 1),
  },
  isqrt: {
    signature: "n, /",
    doc: "The greatest integer whose square is not above n.",
    call(argument) {
      const n = toIndex(argument);
      if (n < 0) throw valueError("isqrt() argument must be nonnegative");
      return integerSquareRoot(n);
    },
  },
});
