/** `_heapq` and `_bisect`. */

import { bisectModule } from "../../../../modules/bisect/module.ts";
import { heapify, heapRules, replaceRoot } from "../../../../modules/heapq/heap.ts";
import { heapqModule } from "../../../../modules/heapq/module.ts";
import { findAttribute } from "../../../../runtime/attributes/get.ts";
import { isTrue } from "../../../../runtime/conversions.ts";
import type { FunctionDefinition, FunctionTable } from "../../../../runtime/define/builtin-function.ts";
import type { NativeModule } from "../../../../runtime/define/native-module.ts";
import { pollInterrupt } from "../../../../runtime/interrupts.ts";
import { iterate } from "../../../../runtime/iteration.ts";
import { checkSize } from "../../../../runtime/limits.ts";
import type { Value } from "../../../../runtime/object.ts";
import { isLess, LESS_EQUAL, richCompare } from "../../../../runtime/operators/compare.ts";
import { None, PyList, typeOf } from "../../../../runtime/values.ts";
import { sortList } from "../../../../types/list/sort.ts";
import { longArgument, sizeArgument } from "../../arguments/integers.ts";

/** An instance without `__lt__` is compared by `<=` the other way round. */
function precedes(left: Value, right: Value): boolean {
  if (!typeOf(left).isHeap || findAttribute(left, "__lt__") !== undefined) return isLess(left, right);
  return !isTrue(richCompare(LESS_EQUAL, right, left));
}

/** Keeps the best items so far in a heap that has the worst of them at its root. */
function select(count: number, iterable: Value, wantsSmallest: boolean): PyList {
  const source = iterate(iterable);
  const heap = new PyList([]);
  while (heap.items.length < count) {
    const item = source.next();
    if (item === undefined) break;
    checkSize(heap.items.push(item));
  }
  if (heap.items.length === 0) return heap;
  heapify(heap, wantsSmallest);
  for (let item = heap.items.length < count ? undefined : source.next(); item !== undefined; item = source.next()) {
    const [worst] = heap.items;
    if (wantsSmallest ? precedes(item, worst) : precedes(worst, item)) replaceRoot(heap, item, wantsSmallest);
    pollInterrupt();
  }
  sortList(heap, None, false);
  if (!wantsSmallest) heap.items.reverse();
  return heap;
}

function selector(adjective: "smallest" | "largest"): FunctionDefinition {
  return {
    signature: "n, iterable, /",
    doc: `A list of the n ${adjective} items, the ${adjective} first.`,
    call: (count, iterable) => select(sizeArgument(count), iterable, adjective === "smallest"),
  };
}

export const heapq: NativeModule = {
  ...heapqModule,
  tables: [{ install: () => Object.assign(heapRules, { isLess: precedes }) }],
  functions: {
    ...Object.fromEntries(Object.entries(heapqModule.functions ?? {}).filter(([name]) => !name.startsWith("_"))),
    nsmallest: selector("smallest"),
    nlargest: selector("largest"),
  },
};

function withoutKey(definition: FunctionDefinition): FunctionDefinition {
  return {
    ...definition,
    signature: "a, x, lo=0, hi=-1",
    call: (sequence, item, low, high) => definition.call(sequence, item, longArgument(low), longArgument(high), None),
  };
}

const searches: FunctionTable = Object.fromEntries(
  Object.entries(bisectModule.functions ?? {}).map(([name, definition]) => [name, withoutKey(definition)]),
);

export const bisect: NativeModule = {
  ...bisectModule,
  functions: { ...searches, bisect: searches.bisect_right, insort: searches.insort_right },
};
