import type { NativeModule } from "../../runtime/define/native-module.ts";
import { CachedFunctionType, cachedFunctionMethods, callKeySlots } from "./cache.ts";
import { KeyWrapper, keyWrapperMethods } from "./key-wrapper.ts";
import { PartialType, partialMethods } from "./partial.ts";
import { reduce } from "./reduce.ts";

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
