import type { NativeModule } from "../../runtime/define/native-module.ts";
import { attempt } from "../../runtime/exceptions/catching.ts";
import { typeError } from "../../runtime/exceptions/errors.ts";
import { TypeErrorType } from "../../runtime/exceptions/hierarchy.ts";
import { pollInterrupt } from "../../runtime/interrupts.ts";
import { iterate } from "../../runtime/iteration.ts";
import type { Value } from "../../runtime/object.ts";
import { callee } from "../../runtime/special.ts";
import { CachedFunctionType, cachedFunctionMethods, callKeySlots } from "./cache.ts";
import { KeyWrapper, keyWrapperMethods } from "./key-wrapper.ts";
import { PartialType, partialMethods } from "./partial.ts";

export function reduce(combine: Value, iterable: Value, initial?: Value): Value {
  const iterator = attempt(() => iterate(iterable), TypeErrorType);
  if (iterator === undefined) throw typeError("reduce() arg 2 must support iteration");
  let total = initial ?? iterator.next();
  if (total === undefined) throw typeError("reduce() of empty iterable with no initial value");
  const target = callee(combine);
  for (let item = iterator.next(); item !== undefined; item = iterator.next()) {
    total = target.call(total, item);
    pollInterrupt();
  }
  return total;
}

export const functoolsModule: NativeModule = {
  name: "_functools",
  doc: "The native parts of functools.",
  functions: {
    reduce: {
      signature: "function, iterable, initial=?, /",
      doc: "Combines the items of an iterable from left to right, with a function of two arguments.",
      call: reduce,
    },
    cmp_to_key: {
      signature: "mycmp",
      doc: "Turns a function that compares two items into a key function.",
      call: (comparer) => new KeyWrapper(comparer, undefined),
    },
  },
  tables: [partialMethods, keyWrapperMethods, cachedFunctionMethods, callKeySlots],
  values: () => ({ partial: PartialType, _lru_cache_wrapper: CachedFunctionType }),
};
