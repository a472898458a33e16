/** The iterators that keep some items of another and drop the rest. */

import { Filter } from "../../builtins/iteration/filter.ts";
import { CallingIterator } from "../../builtins/iteration/stopping.ts";
import { isTrue } from "../../runtime/conversions.ts";
import { iteratorMethods, type Members } from "../../runtime/define/methods.ts";
import { pollInterrupt } from "../../runtime/interrupts.ts";
import { iterate } from "../../runtime/iteration.ts";
import type { PyObject, Value } from "../../runtime/object.ts";
import { callee } from "../../runtime/special.ts";
import { classFor, nativeType } from "../../runtime/type.ts";
import { copying, IN_ITERTOOLS } from "./define.ts";

class Compress extends CallingIterator {
  constructor(
    readonly source: PyObject,
    readonly selectors: PyObject,
  ) {
    super();
  }

  protected override advance(): Value | undefined {
    for (let item = this.source.next(); item !== undefined; item = this.source.next()) {
      const selector = this.selectors.next();
      if (selector === undefined) break;
      if (isTrue(selector)) return item;
      pollInterrupt();
    }
    return undefined;
  }
}
export const CompressType = nativeType("compress", Compress, {
  module: IN_ITERTOOLS,
  doc: "The items of data whose selectors are true.",
});

export const compressMethods = iteratorMethods(CompressType, {
  __new__: {
    signature: "data, selectors",
    create: (cls, data, selectors) => new (classFor(cls, Compress))(iterate(data), iterate(selectors)),
  },
  ...copying<Compress>({ args: (self) => [self.source, self.selectors] }),
});

class FalseFilter extends Filter {}
export const FilterFalseType = nativeType("filterfalse", FalseFilter, {
  module: IN_ITERTOOLS,
  doc: "The items for which a function is false. With None for the function, the items that are false themselves.",
});

export const filterFalseMethods = iteratorMethods(FilterFalseType, {
  __new__: {
    signature: "function, iterable, /",
    create: (cls, predicate, iterable) => new (classFor(cls, FalseFilter))(predicate, iterate(iterable), false),
  },
  ...copying<FalseFilter>({ args: (self) => [self.predicate, self.source] }),
});

/** Divides the items at the first that fails a test. */
abstract class Dividing extends CallingIterator {
  hasFailed = false;

  constructor(
    readonly predicate: Value,
    readonly source: PyObject,
  ) {
    super();
  }

  protected passes(item: Value): boolean {
    if (!this.hasFailed && !isTrue(callee(this.predicate).call(item))) this.hasFailed = true;
    return !this.hasFailed;
  }
}

class TakeWhile extends Dividing {
  protected override advance(): Value | undefined {
    const item = this.hasFailed ? undefined : this.source.next();
    return item !== undefined && this.passes(item) ? item : undefined;
  }
}
export const TakeWhileType = nativeType("takewhile", TakeWhile, {
  module: IN_ITERTOOLS,
  doc: "The items before the first for which a predicate is false.",
});

class DropWhile extends Dividing {
  protected override advance(): Value | undefined {
    let item = this.source.next();
    for (; item !== undefined && this.passes(item); item = this.source.next()) pollInterrupt();
    return item;
  }
}
export const DropWhileType = nativeType("dropwhile", DropWhile, {
  module: IN_ITERTOOLS,
  doc: "The items from the first for which a predicate is false.",
});

function dividingMembers(layout: new (predicate: Value, source: PyObject) => Dividing): Members<Dividing> {
  return {
    __new__: {
      signature: "predicate, iterable, /",
      create: (cls, predicate, iterable) => new (classFor(cls, layout))(predicate, iterate(iterable)),
    },
    ...copying<Dividing>({
      args: (self) => [self.predicate, self.source],
      state: (self) => Number(self.hasFailed),
      restore(self, state) {
        self.hasFailed = isTrue(state);
      },
    }),
  };
}

export const takeWhileMethods = iteratorMethods(TakeWhileType, dividingMembers(TakeWhile));
export const dropWhileMethods = iteratorMethods(DropWhileType, dividingMembers(DropWhile));
