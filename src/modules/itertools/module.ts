import type { NativeModule } from "../../runtime/define/native-module.ts";
import {
  CombinationsType,
  combinationsMethods,
  MultisetsType,
  multisetsMethods,
  PermutationsType,
  ProductType,
  permutationsMethods,
  productMethods,
} from "./combinatorics.ts";
import { CountType, CycleType, countMethods, cycleMethods, RepeatType, repeatMethods } from "./endless.ts";
import { GroupByType, GroupType, groupByMethods, groupMethods } from "./groupby.ts";
import { IteratorSliceType, iteratorSliceMethods } from "./islice.ts";
import { ChainType, chainMethods, ZipLongestType, zipLongestMethods } from "./joining.ts";
import {
  CompressType,
  compressMethods,
  DropWhileType,
  dropWhileMethods,
  FilterFalseType,
  filterFalseMethods,
  TakeWhileType,
  takeWhileMethods,
} from "./selecting.ts";
import { TeeBlockType, TeeType, teeBlockMethods, teeFunctions, teeMethods } from "./tee.ts";
import {
  AccumulateType,
  accumulateMethods,
  BatchedType,
  batchedMethods,
  PairwiseType,
  pairwiseMethods,
  StarMapType,
  starMapMethods,
} from "./transforming.ts";

export const ITERTOOLS_CLASSES = [
  [AccumulateType, accumulateMethods],
  [BatchedType, batchedMethods],
  [ChainType, chainMethods],
  [CombinationsType, combinationsMethods],
  [CompressType, compressMethods],
  [CountType, countMethods],
  [MultisetsType, multisetsMethods],
  [CycleType, cycleMethods],
  [DropWhileType, dropWhileMethods],
  [FilterFalseType, filterFalseMethods],
  [GroupByType, groupByMethods],
  [GroupType, groupMethods],
  [IteratorSliceType, iteratorSliceMethods],
  [PairwiseType, pairwiseMethods],
  [PermutationsType, permutationsMethods],
  [ProductType, productMethods],
  [RepeatType, repeatMethods],
  [StarMapType, starMapMethods],
  [TakeWhileType, takeWhileMethods],
  [TeeType, teeMethods],
  [TeeBlockType, teeBlockMethods],
  [ZipLongestType, zipLongestMethods],
] as const;

export const itertoolsModule: NativeModule = {
  name: "itertools",
  doc: "Iterators that count, repeat, select, group and combine.",
  functions: teeFunctions,
  tables: ITERTOOLS_CLASSES.map(([, table]) => table),
  values: () => Object.fromEntries(ITERTOOLS_CLASSES.map(([type]) => [type.name, type])),
};
