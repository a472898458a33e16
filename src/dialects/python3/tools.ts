import { asyncIterationFunctions, defaultingAwaitableMethods } from "../../builtins/iteration/async.ts";
import { EnumerateType, enumerateMethods } from "../../builtins/iteration/enumerate.ts";
import { extremeFunctions } from "../../builtins/iteration/extremes.ts";
import { FilterType, filterMethods } from "../../builtins/iteration/filter.ts";
import { callableIteratorMethods, indexIteratorMethods, iterFunctions } from "../../builtins/iteration/iter.ts";
import { MapType, mapMethods } from "../../builtins/iteration/map.ts";
import { ReversedType, reversedMethods } from "../../builtins/iteration/reversed.ts";
import { sumFunctions } from "../../builtins/iteration/sum.ts";
import { truthFunctions } from "../../builtins/iteration/truth.ts";
import { ZipType, zipMethods } from "../../builtins/iteration/zip.ts";
import { bisectModule } from "../../modules/bisect/module.ts";
import { collectionsModule } from "../../modules/collections/module.ts";
import { functoolsModule } from "../../modules/functools/module.ts";
import { gcModule } from "../../modules/gc/module.ts";
import { heapqModule } from "../../modules/heapq/module.ts";
import { itertoolsModule } from "../../modules/itertools/module.ts";
import { operatorModule } from "../../modules/operator/module.ts";
import { weakrefModule } from "../../modules/weakref/module.ts";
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
  ],
  functions: { ...iterFunctions, ...asyncIterationFunctions, ...sumFunctions, ...extremeFunctions, ...truthFunctions },
  values: { enumerate: EnumerateType, zip: ZipType, map: MapType, filter: FilterType, reversed: ReversedType },
  modules: [
    itertoolsModule,
    collectionsModule,
    heapqModule,
    functoolsModule,
    operatorModule,
    bisectModule,
    weakrefModule,
    gcModule,
  ],
};
