/** `_numpy`: what `lib/shared/numpy` is built on. */
import { findAttribute } from "../../runtime/attributes/get.ts";
import { str, toSize } from "../../runtime/conversions.ts";
import { builtinFunction, functions } from "../../runtime/define/builtin-function.ts";
import type { NativeModule } from "../../runtime/define/native-module.ts";
import type { Value } from "../../runtime/object.ts";
import { callee } from "../../runtime/special.ts";
import { ArrayType } from "./core/array.ts";
import { DTypeType, NUMERIC_DTYPES, OBJECT } from "./core/dtype.ts";
import { ALIASES } from "./core/dtype-names.ts";
import { unsupported } from "./core/errors.ts";
import { ABSTRACT_TYPES, FALSE, SCALAR_TYPES, TRUE } from "./core/scalars.ts";
import { arrangingFunctions } from "./routines/arranging.ts";
import { creationFunctions } from "./routines/creation.ts";
import { helperFunctions, typeFunctions } from "./routines/helpers.ts";
import { StreamType, streamMethods } from "./routines/random.ts";
import { arrayAttributes } from "./types/array-attributes.ts";
import { arrayComputations, dotInto, matmulInto } from "./types/array-computations.ts";
import { arrayProtocols, arraySlots, rowIteratorMethods } from "./types/array-protocols.ts";
import { dtypeMethods } from "./types/dtype-methods.ts";
import { libraryMethods } from "./types/library-methods.ts";
import { scalarMethods } from "./types/scalar-methods.ts";
import { scalarSlots } from "./types/scalar-operators.ts";
import { makeCallable, ufuncMethods } from "./types/ufunc-methods.ts";
import { UFUNCS } from "./ufuncs/table.ts";
import { Ufunc, UfuncType } from "./ufuncs/ufunc.ts";

const joiningFunctions = functions({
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

function values(): Record<string, Value> {
  const found: Record<string, Value> = { True_: TRUE, False_: FALSE };
  for (const type of [ArrayType, DTypeType, UfuncType, StreamType, ...ABSTRACT_TYPES, ...SCALAR_TYPES])
    found[type.name] = type;
  for (const { name, code } of NUMERIC_DTYPES)
    for (const alias of ALIASES[name].split(" ")) found[alias] = SCALAR_TYPES[code];
  for (const [name, ufunc] of Object.entries(UFUNCS)) found[name] = makeCallable(ufunc);
  const all = {
    ...creationFunctions,
    ...arrangingFunctions,
    ...typeFunctions,
    ...helperFunctions,
    ...joiningFunctions,
  };
  for (const [name, definition] of Object.entries(all)) found[name] = builtinFunction(name, definition, "numpy");
  return found;
}

export const numpyModule: NativeModule = {
  name: "_numpy",
  doc: "Arrays, dtypes, scalars and ufuncs. Import numpy instead.",
  tables: [
    ...[arrayProtocols, arrayAttributes, arrayComputations, libraryMethods, arraySlots, rowIteratorMethods],
    ...[dtypeMethods, ufuncMethods, streamMethods, ...scalarMethods, ...scalarSlots],
  ],
  values,
};
