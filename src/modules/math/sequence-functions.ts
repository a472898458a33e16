/** Sums, products and distances of many numbers. */
import { norm } from "../../numerics/norm.ts";
import { functions } from "../../runtime/define/builtin-function.ts";
import { valueError } from "../../runtime/exceptions/errors.ts";
import { pollInterrupt } from "../../runtime/interrupts.ts";
import { collect, forEach, iterate } from "../../runtime/iteration.ts";
import type { Value } from "../../runtime/object.ts";
import { binaryOperation, MULTIPLY } from "../../runtime/operators/binary.ts";
import { PyFloat, PyTuple } from "../../runtime/values.ts";
import { toFloat } from "../../types/float/convert.ts";
import { multiplyInts } from "../../types/int/arithmetic.ts";
import { ExactSum } from "./exact-sum.ts";
import { SumOfProducts } from "./sum-of-products.ts";

function multiply(a: Value, b: Value): Value {
  if (typeof a === "object") return a.op$mul(b);
  return typeof a === "number" && typeof b === "number" ? multiplyInts(a, b) : binaryOperation(MULTIPLY, a, b);
}

function coordinatesOf(point: Value): readonly Value[] {
  return point instanceof PyTuple ? point.items : collect(point);
}

export const sequenceFunctions = functions({
  fsum: {
    signature: "seq, /",
    doc: "The sum of some numbers, rounded only once.",
    call(seq) {
      const sum = new ExactSum();
      forEach(seq, (item) => sum.add(toFloat(item)));
      return new PyFloat(sum.rounded());
    },
  },
  prod: {
    signature: "iterable, /, *, start=1",
    doc: "The product of start and all the items.",
    call(iterable, start) {
      let product = start;
      forEach(iterable, (item) => {
        product = multiply(product, item);
      });
      return product;
    },
  },
  sumprod: {
    signature: "p, q, /",
    doc: "The sum of the products of matching items. Floats are added with extra precision.",
    call(p, q) {
      const [left, right] = [iterate(p), iterate(q)];
      const sum = new SumOfProducts();
      for (;;) {
        const [a, b] = [left.next(), right.next()];
        if (a === undefined && b === undefined) return sum.result();
        if (a === undefined || b === undefined) throw valueError("Inputs are not the same length");
        sum.add(a, b);
        pollInterrupt();
      }
    },
  },
  hypot: {
    signature: "*coordinates",
    doc: "The distance from the origin to a point.",
    call: (coordinates: PyTuple) => new PyFloat(norm(coordinates.items.map(toFloat))),
  },
  dist: {
    signature: "p, q, /",
    doc: "The distance between two points.",
    call(p, q) {
      const [from, to] = [coordinatesOf(p), coordinatesOf(q)];
      if (from.length !== to.length) throw valueError("both points must have the same number of dimensions");
      return new PyFloat(norm(from.map((x, i) => toFloat(x) - toFloat(to[i]))));
    },
  },
});
