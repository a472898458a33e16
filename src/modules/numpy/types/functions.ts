/** The module's functions that share their work with methods. */
import { findAttribute } from "../../../runtime/attributes/get.ts";
import { str, toSize } from "../../../runtime/conversions.ts";
import { functions } from "../../../runtime/define/builtin-function.ts";
import type { Value } from "../../../runtime/object.ts";
import { callee } from "../../../runtime/special.ts";
import { OBJECT } from "../core/dtype.ts";
import { unsupported } from "../core/errors.ts";
import { Ufunc } from "../ufuncs/ufunc.ts";
import { dotInto, matmulInto } from "./array-computations.ts";
import { makeCallable } from "./ufunc-methods.ts";

export const computingFunctions = functions({
  dot: {
    signature: "a, b, out=None",
    doc: "The sum of products over the last axis of a and the last but one of b.",
    call: dotInto,
  },
  frompyfunc: {
    signature: "func, /, nin, nout, *, identity=?",
    doc: "A ufunc that calls a Python function on each item, and gives an array of objects.",
    call(target, inputs, outputs, identity?: Value) {
      const arity = toSize(inputs);
      if (arity < 1 || arity > 3 || outputs !== 1)
        throw unsupported("frompyfunc for more than three inputs or one output");
      const name = `${str(findAttribute(target, "__name__") ?? "?")} (vectorized)`;
      const object = (...items: Value[]): Value => callee(target).call(...items);
      return makeCallable(new Ufunc(name, arity, { doc: "", identity, loopFor: () => OBJECT, object }));
    },
  },
  matmul: {
    signature: "x1, x2, /, out=None",
    doc: "The product of two matrices, or of two stacks of them.",
    call: matmulInto,
  },
});
