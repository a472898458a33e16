/** `product`, `combinations` and `permutations`: each steps an array of indexes through its lexicographic order. */

import { iteratorMethods, type Members } from "../../runtime/define/methods.ts";
import { overflowError, typeError, valueError } from "../../runtime/exceptions/errors.ts";
import { collect } from "../../runtime/iteration.ts";
import { checkSize } from "../../runtime/limits.ts";
import { PyObject, type Value } from "../../runtime/object.ts";
import { classFor, nativeType, type PyType } from "../../runtime/type.ts";
import { EMPTY_TUPLE, intValue, None, PyTuple, tupleOf } from "../../runtime/values.ts";
import { toCSize } from "../../runtime/words.ts";
import { statePosition } from "../../types/sequence/iterator-members.ts";
import { copying, IN_ITERTOOLS, stateItems } from "./define.ts";

type Pool = readonly Value[];

abstract class Arrangements extends PyObject {
  hasStarted = false;

  constructor(
    /** What each place in a tuple is drawn from. */
    readonly pools: readonly Pool[],
    readonly indexes: number[],
    public isDone: boolean,
  ) {
    super();
  }

  /** Moves to the following arrangement, if there is one. */
  protected abstract step(): boolean;

  override next(): Value | undefined {
    if (this.isDone || (this.hasStarted && !this.step())) {
      this.isDone = true;
      return undefined;
    }
    this.hasStarted = true;
    const { pools, indexes } = this;
    const items = new Array<Value>(pools.length);
    for (let place = 0; place < pools.length; place++) items[place] = pools[place][indexes[place]];
    return tupleOf(items);
  }
}

function generate<Item>(length: number, make: (index: number) => Item): Item[] {
  checkSize(length);
  const items: Item[] = [];
  for (let index = 0; index < length; index++) items.push(make(index));
  return items;
}

class Product extends Arrangements {
  constructor(pools: readonly Pool[]) {
    super(
      pools,
      pools.map(() => 0),
      pools.some((pool) => pool.length === 0),
    );
  }

  protected override step(): boolean {
    const { pools, indexes } = this;
    for (let place = pools.length - 1; place >= 0; place--) {
      if (++indexes[place] < pools[place].length) return true;
      indexes[place] = 0;
    }
    return false;
  }
}

/** Arrangements of `width` items from a single pool. */
abstract class Selections extends Arrangements {
  constructor(
    readonly pool: Pool,
    readonly width: number,
    isImpossible: boolean,
    firstIndexes: () => number[],
  ) {
    super(
      generate(isImpossible ? 0 : width, () => pool),
      isImpossible ? [] : firstIndexes(),
      isImpossible,
    );
  }

  /** Steps indexes that must each exceed the one before by at least `gap`. */
  protected stepAscending(gap: 0 | 1): boolean {
    const { indexes, pool } = this;
    let place = indexes.length - 1;
    for (let highest = pool.length - 1; place >= 0 && indexes[place] >= highest; highest -= gap) place--;
    if (place < 0) return false;
    for (let index = indexes[place] + 1; place < indexes.length; index += gap) indexes[place++] = index;
    return true;
  }
}

class Combinations extends Selections {
  constructor(pool: Pool, width: number) {
    super(pool, width, width > pool.length, () => generate(width, (index) => index));
  }

  protected override step(): boolean {
    return this.stepAscending(1);
  }
}

class Multisets extends Selections {
  constructor(pool: Pool, width: number) {
    super(pool, width, width > 0 && pool.length === 0, () => generate(width, () => 0));
  }

  protected override step(): boolean {
    return this.stepAscending(0);
  }
}

/** The indexes past `width` are the unused ones, in ascending order. */
class Permutations extends Selections {
  constructor(pool: Pool, width: number) {
    super(pool, width, width > pool.length, () => generate(pool.length, (index) => index));
  }

  protected override step(): boolean {
    const { indexes } = this;
    const last = indexes.length - 1;
    for (let place = this.width - 1; place >= 0; place--) {
      const current = indexes[place];
      if (current < indexes[last]) {
        const larger = firstAbove(indexes, place + 1, current);
        indexes[place] = indexes[larger];
        indexes[larger] = current;
        return true;
      }
      // Nothing unused is larger, so this index goes to the end of the unused ones.
      for (let i = place; i < last; i++) indexes[i] = indexes[i + 1];
      indexes[last] = current;
    }
    return false;
  }
}

function firstAbove(ascending: readonly number[], start: number, limit: number): number {
  let low = start;
  for (let high = ascending.length - 1; low < high; ) {
    const middle = (low + high) >>> 1;
    if (ascending[middle] > limit) high = middle;
    else low = middle + 1;
  }
  return low;
}

export const ProductType = nativeType("product", Product, {
  module: IN_ITERTOOLS,
  doc: "Every tuple of one item from each iterable, as nested loops would give them.",
});
export const CombinationsType = nativeType("combinations", Combinations, {
  module: IN_ITERTOOLS,
  doc: "Every choice of r items of an iterable, each in the original order.",
});
export const MultisetsType = nativeType("combinations_with_replacement", Multisets, {
  module: IN_ITERTOOLS,
  doc: "Every choice of r items of an iterable, where an item may be chosen more than once.",
});
export const PermutationsType = nativeType("permutations", Permutations, {
  module: IN_ITERTOOLS,
  doc: "Every ordering of r items of an iterable, or of all of them.",
});

function savedIndexes(self: Arrangements): Value | undefined {
  return self.hasStarted && !self.isDone ? tupleOf(self.indexes.slice()) : undefined;
}

function restoreIndexes(self: Arrangements, state: Value): void {
  const { indexes, pools } = self;
  if (!(state instanceof PyTuple) || state.items.length !== indexes.length) throw valueError("invalid arguments");
  for (const [place, index] of state.items.entries()) {
    const highest = (self instanceof Selections ? self.pool : pools[place]).length - 1;
    indexes[place] = Math.max(0, Math.min(statePosition(index), highest));
  }
  self.hasStarted = true;
}

export const productMethods = iteratorMethods(ProductType, {
  __new__: {
    signature: "*iterables, repeat=1",
    create(cls, iterables: PyTuple, repeat) {
      const times = toCSize(repeat);
      if (times < 0) throw valueError("repeat argument cannot be negative");
      const count = iterables.items.length;
      if (count * times >= 2 ** 60) throw overflowError("repeat argument too large");
      const pools = times === 0 ? [] : iterables.items.map(collect);
      return new (classFor(cls, Product))(generate(count * times, (place) => pools[place % count]));
    },
  },
  ...copying<Product>({
    args: (self) => (self.isDone ? [EMPTY_TUPLE] : self.pools.map(tupleOf)),
    state: savedIndexes,
    restore: restoreIndexes,
  }),
});

type SelectionLayout = new (pool: Pool, width: number) => Selections;

function createSelections(cls: PyType, layout: SelectionLayout, pool: Pool, width: number): Selections {
  if (width < 0) throw valueError("r must be non-negative");
  return new (classFor(cls, layout))(pool, width);
}

function selectionArguments({ isDone, hasStarted, pool, width }: Selections): Value[] {
  return [isDone && hasStarted ? EMPTY_TUPLE : tupleOf(pool), width];
}

/** The indexes, and for each place how many choices it has left, counting its present one. */
function savedPermutation(self: Selections): Value | undefined {
  const saved = savedIndexes(self);
  const { indexes, width } = self;
  const choicesAt = (place: number): number => indexes.slice(place).filter((index) => index >= indexes[place]).length;
  return saved === undefined ? undefined : new PyTuple([saved, tupleOf(generate(width, choicesAt))]);
}

function combinationMembers(layout: SelectionLayout): Members<Selections> {
  const create = (cls: PyType, iterable: Value, r: Value): Value => {
    const width = toCSize(r);
    return createSelections(cls, layout, collect(iterable), width);
  };
  return {
    __new__: { signature: "iterable, r", create },
    ...copying<Selections>({ args: selectionArguments, state: savedIndexes, restore: restoreIndexes }),
  };
}

export const combinationsMethods = iteratorMethods(CombinationsType, combinationMembers(Combinations));
export const multisetsMethods = iteratorMethods(MultisetsType, combinationMembers(Multisets));

export function createPermutations(cls: PyType, iterable: Value, r: Value): Value {
  const pool = collect(iterable);
  if (r !== None && intValue(r) === undefined) throw typeError("Expected int as r");
  return createSelections(cls, Permutations, pool, r === None ? pool.length : toCSize(r));
}

export const permutationsMethods = iteratorMethods(PermutationsType, {
  __new__: { signature: "iterable, r=None", create: createPermutations },
  ...copying<Selections>({
    args: selectionArguments,
    state: savedPermutation,
    restore: (self, state) => restoreIndexes(self, stateItems(state, 2)[0]),
  }),
});
