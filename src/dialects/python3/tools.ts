import { asyncIterationFunctions, defaultingAwaitableMethods } from "../../builtins/iteration/async.ts";
import { EnumerateType, enumerateCall, enumerateMethods } from "../../builtins/iteration/enumerate.ts";
import { extremeFunctions } from "../../builtins/iteration/extremes.ts";
import { FilterType, filterMethods } from "../../builtins/iteration/filter.ts";
import { callableIteratorMethods, indexIteratorMethods, iterFunctions } from "../../builtins/iteration/iter.ts";
import { MapType, mapCall, mapMethods } from "../../builtins/iteration/map.ts";
import { ReversedType, reversedCall, reversedMethods } from "../../builtins/iteration/reversed.ts";
import { sumFunctions } from "../../builtins/iteration/sum.ts";
import { truthFunctions } from "../../builtins/iteration/truth.ts";
import { ZipType, zipCall, zipMethods } from "../../builtins/iteration/zip.ts";
import { loadNow } from "../../runtime/chunks.ts";
import { restatedLookup } from "../../types/object/object.ts";
import type { DialectPart } from "../dialect.ts";

export const tools: DialectPart = {
  tables: [
    ...[EnumerateType, FilterType, MapType, ReversedType, ZipType].map(restatedLookup),
    callableIteratorMethods,
    indexIteratorMethods,
    defaultingAwaitableMethods,
    enumerateMethods,
    zipMethods,
    mapMethods,
    filterMethods,
    reversedMethods,
    ...[enumerateCall, zipCall, mapCall, reversedCall],
  ],
  functions: { ...iterFunctions, ...asyncIterationFunctions, ...sumFunctions, ...extremeFunctions, ...truthFunctions },
  values: { enumerate: EnumerateType, zip: ZipType, map: MapType, filter: FilterType, reversed: ReversedType },
  lazyModules: {
    _bisect: () => loadNow(import("../../modules/bisect/module.ts")).bisectModule,
    _collections: () => loadNow(import("../../modules/collections/module.ts")).collectionsModule,
    _functools: () => loadNow(import("../../modules/functools/module.ts")).functoolsModule,
    _heapq: () => loadNow(import("../../modules/heapq/module.ts")).heapqModule,
    _operator: () => loadNow(import("../../modules/operator/module.ts")).operatorModule,
    _weakref: () => loadNow(import("../../modules/weakref/module.ts")).weakrefModule,
    gc: () => loadNow(import("../../modules/gc/module.ts")).gcModule,
    itertools: () => loadNow(import("../../modules/itertools/module.ts")).itertoolsModule,
  },
};
