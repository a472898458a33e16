import { isTrue } from "../../runtime/conversions.ts";
import { iteratorMethods } from "../../runtime/define/methods.ts";
import { pollInterrupt } from "../../runtime/interrupts.ts";
import { iterate } from "../../runtime/iteration.ts";
import type { PyObject, Value } from "../../runtime/object.ts";
import { callee } from "../../runtime/special.ts";
import { endLike } from "../../runtime/stops.ts";
import { classFor, nativeType } from "../../runtime/type.ts";
import { None } from "../../runtime/values.ts";
import { reduction } from "../../types/object/reduction.ts";
import { CallingIterator } from "./stopping.ts";

/** The items for which a predicate, or their own truth, is as wanted. */
export class Filter extends CallingIterator {
  constructor(
    readonly predicate: Value,
    readonly source: PyObject,
    private readonly wanted: boolean,
  ) {
    super();
  }

  protected override advance(): Value | undefined {
    const { predicate, source, wanted } = this;
    for (let item = source.next(); item !== undefined; item = source.next()) {
      if (isTrue(predicate === None ? item : callee(predicate).call(item)) === wanted) return item;
      pollInterrupt();
    }
    return endLike(this, source);
  }
}

class TrueFilter extends Filter {}
export const FilterType = nativeType("filter", TrueFilter, {
  doc: "The items for which a function is true. With None for the function, the items that are true themselves.",
});

export const filterMethods = iteratorMethods(FilterType, {
  __new__: {
    signature: "function, iterable, /",
    create: (cls, predicate, iterable) => new (classFor(cls, TrueFilter))(predicate, iterate(iterable), true),
  },
  __reduce__: {
    doc: "How to make the iterator again.",
    call: (self) => reduction(self.type, [self.predicate, self.source]),
  },
});
