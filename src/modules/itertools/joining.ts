/** The iterators that draw on several others. */

import { endIfStopped } from "../../builtins/iteration/stopping.ts";
import { iteratorMethods } from "../../runtime/define/methods.ts";
import { currentDepth } from "../../runtime/exceptions/catching.ts";
import { typeError } from "../../runtime/exceptions/errors.ts";
import { pollInterrupt } from "../../runtime/interrupts.ts";
import { iterate } from "../../runtime/iteration.ts";
import { PyObject, type Value } from "../../runtime/object.ts";
import { specialNames } from "../../runtime/special-names.ts";
import { classFor, nativeType, type PyType } from "../../runtime/type.ts";
import { EMPTY_TUPLE, PyTuple } from "../../runtime/values.ts";
import { classGetItem } from "../../types/alias/generic-alias.ts";
import { copying, IN_ITERTOOLS, stateItems } from "./define.ts";

class Chain extends PyObject {
  active: PyObject | undefined = undefined;

  constructor(public iterables: PyObject | undefined) {
    super();
  }

  override next(): Value | undefined {
    return this.active?.next() ?? this.openNext();
  }

  private openNext(): Value | undefined {
    while (this.iterables !== undefined) {
      const depth = currentDepth();
      this.active = undefined;
      try {
        const iterable = this.iterables.next();
        if (iterable === undefined) break;
        this.active = iterate(iterable);
      } catch (thrown) {
        this.iterables = undefined;
        return endIfStopped(this, thrown, depth);
      }
      const item = this.active.next();
      if (item !== undefined) return item;
      pollInterrupt();
    }
    this.iterables = undefined;
    return undefined;
  }
}
export const ChainType = nativeType("chain", Chain, {
  module: IN_ITERTOOLS,
  doc: "The items of each iterable in turn.",
});

function createChain(cls: PyType, iterables: Value): Chain {
  return new (classFor(cls, Chain))(iterate(iterables));
}

function savedIterator(value: Value): PyObject {
  if (typeof value === "object" && value.type.lookup(specialNames.next) !== undefined) return value;
  throw typeError("Arguments must be iterators.");
}

export const chainMethods = iteratorMethods(ChainType, {
  __new__: { signature: "*iterables", create: createChain },
  from_iterable: {
    signature: "iterable, /",
    doc: "Like chain(*iterable), but takes each iterable only when it is reached.",
    classCall: createChain,
  },
  __class_getitem__: classGetItem,
  ...copying<Chain>({
    args: () => [],
    state: ({ iterables, active }) =>
      iterables === undefined ? undefined : new PyTuple(active === undefined ? [iterables] : [iterables, active]),
    restore(self, state) {
      [self.iterables, self.active] = stateItems(state, 1, 2).map(savedIterator);
    },
  }),
});

export class ZipLongest extends PyObject {
  private activeCount: number;

  constructor(
    readonly sources: (PyObject | undefined)[],
    public filler: Value,
  ) {
    super();
    this.activeCount = sources.length;
  }

  override next(): Value | undefined {
    const { sources, activeCount } = this;
    if (activeCount === 0) return undefined;
    const depth = currentDepth();
    try {
      const items: Value[] = [];
      for (let i = 0; i < sources.length && this.activeCount > 0; i++) items.push(this.itemFrom(i));
      return this.activeCount > 0 ? new PyTuple(items) : undefined;
    } catch (thrown) {
      this.activeCount = 0;
      return endIfStopped(this, thrown, depth);
    }
  }

  private itemFrom(index: number): Value {
    const item = this.sources[index]?.next();
    if (item !== undefined) return item;
    if (this.sources[index] !== undefined) this.activeCount--;
    this.sources[index] = undefined;
    return this.filler;
  }
}
export const ZipLongestType = nativeType("zip_longest", ZipLongest, {
  module: IN_ITERTOOLS,
  doc: "Tuples of one item from each iterable, until the longest ends. The fillvalue stands in for the others.",
});

export const zipLongestMethods = iteratorMethods(ZipLongestType, {
  __new__: {
    signature: "*iterables, fillvalue=None",
    keywordError: () => "zip_longest() got an unexpected keyword argument",
    create: (cls, iterables: PyTuple, filler) => new (classFor(cls, ZipLongest))(iterables.items.map(iterate), filler),
  },
  ...copying<ZipLongest>({
    args: (self) => self.sources.map((source) => source ?? EMPTY_TUPLE),
    state: (self) => self.filler,
    restore(self, state) {
      self.filler = state;
    },
  }),
});
