/** `_numpy`: what `lib/shared/numpy` is built on. */

import { builtinFunction } from "../../runtime/define/builtin-function.ts";
import type { NativeModule } from "../../runtime/define/native-module.ts";
import type { Value } from "../../runtime/object.ts";
import { ArrayType } from "./core/array.ts";
import { DTypeType, NUMERIC_DTYPES } from "./core/dtype.ts";
import { ALIASES } from "./core/dtype-names.ts";
import { ABSTRACT_TYPES, FALSE, SCALAR_TYPES, TRUE } from "./core/scalars.ts";
import { arrangingFunctions } from "./routines/arranging.ts";
import { creationFunctions } from "./routines/creation.ts";
import { dtypeFunctions } from "./routines/dtypes.ts";
import { helperFunctions } from "./routines/helpers.ts";
import { printingFunctions } from "./routines/printing.ts";
import { StreamType, streamMethods } from "./routines/random.ts";
import { arrayAttributes } from "./types/array-attributes.ts";
import { arrayComputations } from "./types/array-computations.ts";
import { arrayProtocols, arraySlots, rowIteratorMethods } from "./types/array-protocols.ts";
import { dtypeMethods } from "./types/dtype-methods.ts";
import { computingFunctions } from "./types/functions.ts";
import { libraryMethods } from "./types/library-methods.ts";
import { scalarMethods } from "./types/scalar-methods.ts";
import { scalarSlots } from "./types/scalar-operators.ts";
import { makeCallable, ufuncMethods } from "./types/ufunc-methods.ts";
import { UFUNCS } from "./ufuncs/table.ts";
import { UfuncType } from "./ufuncs/ufunc.ts";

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
    ...dtypeFunctions,
    ...helperFunctions,
    ...printingFunctions,
    ...computingFunctions,
  };
  for (const [name, definition] of Object.entries(all)) found[name] = builtinFunction(name, definition, "numpy");
  return found;
}

export const numpyModule: NativeModule = {
  name: "_numpy",
  doc: "Arrays, dtypes, scalars and ufuncs. Import numpy instead.",
  tables: [
    arrayProtocols,
    arrayAttributes,
    arrayComputations,
    libraryMethods,
    arraySlots,
    rowIteratorMethods,
    dtypeMethods,
    ufuncMethods,
    streamMethods,
    ...scalarMethods,
    ...scalarSlots,
  ],
  values,
};
