/** What a program sees of a ufunc. */
import { callUnpacked } from "../../../runtime/calls/forward.ts";
import { isTrue } from "../../../runtime/conversions.ts";
import { methods } from "../../../runtime/define/methods.ts";
import type { PyDict } from "../../../runtime/dict.ts";
import { typeError, valueError } from "../../../runtime/exceptions/errors.ts";
import { UserWarningType } from "../../../runtime/exceptions/hierarchy.ts";
import { interpreter } from "../../../runtime/interpreter.ts";
import { type Keywords, NO_KEYWORDS, type Value } from "../../../runtime/object.ts";
import { Ellipsis, None, PyTuple, tupleOf } from "../../../runtime/values.ts";
import { toArray } from "../construct.ts";
import { NDArray } from "../core/array.ts";
import { BOOL } from "../core/dtype.ts";
import { optionalDType } from "../core/dtype-names.ts";
import { unsupported } from "../core/errors.ts";
import { castingOf } from "../core/promotion.ts";
import { arrayOrScalar } from "../core/scalars.ts";
import { toAxes, toOrder } from "../core/shapes.ts";
import { select } from "../indexing/keys.ts";
import { listPlaces } from "../indexing/picking.ts";
import { copyOf } from "../loops/copy.ts";
import { toOutput } from "../routines/arranging.ts";
import { applyToArrays, applyUfunc, type CallOptions } from "../ufuncs/apply.ts";
import { applyBinary, applyUnary } from "../ufuncs/quick.ts";
import { accumulate, applyAt, checkReducible, reduce } from "../ufuncs/reduce.ts";
import { type Ufunc, UfuncType } from "../ufuncs/ufunc.ts";
import { absent, forwarded } from "./library-methods.ts";

const KEYWORDS = ["out", "where", "dtype", "casting", "order", "subok"];

function toMask(where: Value | undefined): NDArray | undefined {
  if (where === undefined || where === true) return undefined;
  return where instanceof NDArray ? where : toArray(where, BOOL);
}

function outputsOf({ parts }: Ufunc, positional: readonly Value[], named: Value | undefined): readonly Value[] {
  const count = Math.max(parts.length, 1);
  if (named === undefined) return positional;
  if (positional.length > 0) throw typeError("cannot specify 'out' as both a positional and keyword argument");
  if (named instanceof PyTuple && named.items.length !== count)
    throw valueError("The 'out' tuple must have exactly one entry per ufunc output");
  if (count > 1 && !(named instanceof PyTuple)) throw typeError("'out' must be a tuple of arrays");
  return named instanceof PyTuple ? named.items : [named];
}

function callUfunc(ufunc: Ufunc, args: readonly Value[], keywords: Keywords): Value {
  const { name, arity, parts } = ufunc;
  const given = args.length - keywords.length;
  const most = arity + Math.max(parts.length, 1);
  if (given < arity || given > most) {
    throw typeError(
      `${name}() takes from ${arity} to ${most} positional ` +
        `arguments but ${given} ${given === 1 ? "was" : "were"} given`,
    );
  }
  const unknown = keywords.find((keyword) => !KEYWORDS.includes(keyword));
  if (unknown === "signature") throw unsupported("the argument signature of a ufunc");
  if (unknown !== undefined) throw typeError(`${name}() got an unexpected keyword argument '${unknown}'`);
  const [out, where, dtype, casting, order] = KEYWORDS.map((keyword) =>
    keywords.includes(keyword) ? args[given + keywords.indexOf(keyword)] : undefined,
  );
  const outputs = outputsOf(ufunc, args.slice(arity, given), out);
  const options: CallOptions = {
    where: toMask(where),
    dtype: optionalDType(dtype),
    casting: casting === undefined ? undefined : castingOf(casting),
    order: toOrder(order, "K"),
  };
  if (options.where !== undefined && outputs.length === 0) {
    const message =
      "'where' used without 'out', expect unitialized memory in output. If this is intentional, use out=None.";
    interpreter.services.warn(UserWarningType, message);
  }
  const inputs = args.slice(0, arity);
  if (out === Ellipsis) return applyToArrays(ufunc, inputs, options);
  const targets = outputs.map((output) => toOutput(output, "return arrays must be of ArrayType"));
  if (parts.length === 0) return applyUfunc(ufunc, inputs, { ...options, out: targets[0] });
  // The first output may overwrite an input that the second needs.
  const kept = inputs.map((input) => (input instanceof NDArray && targets.length > 0 ? copyOf(input) : input));
  return tupleOf(parts.map((part, index) => applyUfunc(part, kept, { ...options, out: targets[index] })));
}

/** Lets compiled code call a ufunc as directly as it calls a function. */
export function makeCallable(ufunc: Ufunc): Ufunc {
  const isSingle = ufunc.parts.length === 0;
  ufunc.callWith = (args, keywords) => callUfunc(ufunc, args, keywords);
  if (isSingle && ufunc.arity === 1)
    ufunc.call = (...args) => (args.length === 1 ? applyUnary(ufunc, args[0]) : callUfunc(ufunc, args, NO_KEYWORDS));
  if (isSingle && ufunc.arity === 2)
    ufunc.call = (...args) =>
      args.length === 2 ? applyBinary(ufunc, args[0], args[1]) : callUfunc(ufunc, args, NO_KEYWORDS);
  return ufunc;
}

function soleOutput(out: Value): NDArray | undefined {
  return toOutput(out instanceof PyTuple && out.items.length === 1 ? out.items[0] : out);
}

/** `options` are the arguments of `reduce` after the array. */
export function reduceWith(ufunc: Ufunc, array: NDArray, ...options: (Value | undefined)[]): Value {
  const [axis = None, dtype, given = None, keepdims = false, initial, where] = options;
  const out = soleOutput(given);
  const result = reduce(ufunc, array, toAxes(axis, array.shape.length), {
    dtype: optionalDType(dtype),
    out,
    keepsDimensions: isTrue(keepdims),
    where: toMask(where),
    initial: initial === None ? undefined : initial,
  });
  return out ?? arrayOrScalar(result);
}

export const ufuncMethods = methods(UfuncType, () => ({
  __call__: { call: (ufunc, args: PyTuple, kwargs: PyDict) => callUnpacked(ufunc, args.items, kwargs) },
  __repr__: { call: ({ name }) => `<ufunc '${name}'>` },
  __reduce__: { signature: "", call: ({ name }) => name },
  __name__: { get: ({ name }) => name },
  __doc__: { get: ({ operation }) => operation.doc },
  nin: { doc: "How many inputs it takes.", get: ({ arity }) => arity },
  nout: { doc: "How many outputs it gives.", get: ({ parts }) => Math.max(parts.length, 1) },
  nargs: { doc: "How many inputs and outputs it has.", get: ({ arity, parts }) => arity + Math.max(parts.length, 1) },
  identity: { doc: "What a reduction of nothing gives, or None.", get: ({ operation }) => operation.identity ?? None },
  signature: { doc: "None, since it works item by item.", get: () => None },
  reduce: {
    signature: "array, axis=0, dtype=None, out=None, keepdims=False, initial=?, where=True",
    doc: "Combines the items along axes.",
    call(ufunc, array, ...options) {
      checkReducible(ufunc, "reduce");
      return reduceWith(ufunc, toArray(array), ...options);
    },
  },
  accumulate: {
    signature: "array, axis=0, dtype=None, out=None",
    doc: "The running results of combining the items along an axis.",
    call(ufunc, given, axis, dtype, out) {
      checkReducible(ufunc, "accumulate");
      const array = toArray(given);
      if (array.shape.length === 0) throw typeError("cannot accumulate on a scalar");
      const axes = toAxes(axis, array.shape.length);
      if (axes.length !== 1) throw valueError("accumulate does not allow multiple axes");
      return accumulate(ufunc, array, axes[0], { dtype: optionalDType(dtype), out: soleOutput(out) });
    },
  },
  reduceat: forwarded("_methods", "reduceat", "A reduction of each run of items that starts at one of some indices."),
  ...absent<Ufunc>("ufunc", "ntypes resolve_dtypes types"),
  outer: {
    signature: "A, B, /, **kwargs",
    doc: "The result for every pair of an item of A and an item of B.",
    call(ufunc, first, second, kwargs: PyDict) {
      if (ufunc.arity !== 2) throw valueError("outer product only supported for binary functions");
      const [a, b] = [toArray(first), toArray(second)];
      return callUnpacked(
        ufunc,
        [a.view([...a.shape, ...b.shape.map(() => 1)], [...a.strides, ...b.strides]), b],
        kwargs,
      );
    },
  },
  at: {
    signature: "a, indices, b=?, /",
    doc: "Applies the ufunc in place to a[indices], once for each time that an item is named.",
    call(ufunc, array, key, other?: Value) {
      if (!(array instanceof NDArray)) throw typeError("first operand must be array");
      if (ufunc.parts.length > 0) throw valueError("Only single output ufuncs supported at this time");
      if (ufunc.arity === 2 && other === undefined) throw valueError("second operand needed for ufunc");
      if (ufunc.arity === 1 && other !== undefined) throw valueError("second operand provided when ufunc is unary");
      applyAt(ufunc, array, ...listPlaces(select(array, key), other === undefined ? undefined : toArray(other)));
      return None;
    },
  },
}));
