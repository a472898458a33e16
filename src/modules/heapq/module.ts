import type { NativeModule } from "../../runtime/define/native-module.ts";
import { checkSize } from "../../runtime/limits.ts";
import type { Value } from "../../runtime/object.ts";
import { None, PyList } from "../../runtime/values.ts";
import { wrongArgument } from "../../types/object/arguments.ts";
import { heapify, heapRules, popRoot, replaceRoot, rise } from "./heap.ts";

function toHeap(value: Value, where: string): PyList {
  if (value instanceof PyList) return value;
  throw wrongArgument(where, "list", value);
}

export const heapqModule: NativeModule = {
  name: "_heapq",
  doc: "Priority queues kept in lists.",
  values: () => ({ __about__: "In a heap, no item at k is greater than those at 2*k + 1 and 2*k + 2." }),
  functions: {
    heappush: {
      signature: "heap, item, /",
      doc: "Adds an item to a heap.",
      call(list, item) {
        const heap = toHeap(list, "heappush() argument 1");
        checkSize(heap.items.length + 1);
        rise(heap, 0, heap.items.push(item) - 1, false);
        return None;
      },
    },
    heappop: {
      signature: "heap, /",
      doc: "Removes and returns the smallest item of a heap.",
      call: (list) => popRoot(toHeap(list, "heappop() argument"), false),
    },
    heapreplace: {
      signature: "heap, item, /",
      doc: "Removes and returns the smallest item of a heap, and then adds an item.",
      call: (list, item) => replaceRoot(toHeap(list, "heapreplace() argument 1"), item, false),
    },
    heappushpop: {
      signature: "heap, item, /",
      doc: "Adds an item to a heap, and then removes and returns the smallest.",
      call(list, item) {
        const heap = toHeap(list, "heappushpop() argument 1");
        return heap.items.length > 0 && heapRules.isLess(heap.items[0], item) ? replaceRoot(heap, item, false) : item;
      },
    },
    heapify: {
      signature: "heap, /",
      doc: "Rearranges a list into a heap, in linear time.",
      call: (list) => heapify(toHeap(list, "heapify() argument"), false),
    },
    _heappop_max: {
      signature: "heap, /",
      doc: "Like heappop, for a heap with its largest item first.",
      call: (list) => popRoot(toHeap(list, "_heappop_max() argument"), true),
    },
    _heapreplace_max: {
      signature: "heap, item, /",
      doc: "Like heapreplace, for a heap with its largest item first.",
      call: (list, item) => replaceRoot(toHeap(list, "_heapreplace_max() argument 1"), item, true),
    },
    _heapify_max: {
      signature: "heap, /",
      doc: "Like heapify, but puts the largest item first.",
      call: (list) => heapify(toHeap(list, "_heapify_max() argument"), true),
    },
  },
};
