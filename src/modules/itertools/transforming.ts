/** The iterators that make new items from those of one other. */

import { CallingIterator, endIfStopped } from "../../builtins/iteration/stopping.ts";
import { addValues } from "../../builtins/iteration/sum.ts";
import { isTrue } from "../../runtime/conversions.ts";
import { iteratorMethods } from "../../runtime/define/methods.ts";
import { currentDepth } from "../../runtime/exceptions/catching.ts";
import { valueError } from "../../runtime/exceptions/errors.ts";
import { collect, iterate } from "../../runtime/iteration.ts";
import { checkSize } from "../../runtime/limits.ts";
import { NO_KEYWORDS, PyObject, type Value } from "../../runtime/object.ts";
import { callee } from "../../runtime/special.ts";
import { classFor, nativeType } from "../../runtime/type.ts";
import { None, PyTuple } from "../../runtime/values.ts";
import { toCSize } from "../../runtime/words.ts";
import { reduction } from "../../types/object/reduction.ts";
import { copying, IN_ITERTOOLS, restoring, warnOfRemoval } from "./define.ts";
import { IteratorSliceType } from "./islice.ts";
import { ChainType } from "./joining.ts";

class Accumulate extends CallingIterator {
  total: Value | undefined = undefined;

  constructor(
    readonly source: PyObject,
    readonly combine: Value,
    public initial: Value,
  ) {
    super();
  }

  protected override advance(): Value | undefined {
    if (this.initial !== None) {
      this.total = this.initial;
      this.initial = None;
      return this.total;
    }
    const item = this.source.next();
    if (item === undefined) return undefined;
    if (this.total === undefined) this.total = item;
    else this.total = this.combine === None ? addValues(this.total, item) : callee(this.combine).call(this.total, item);
    return this.total;
  }
}
export const AccumulateType = nativeType("accumulate", Accumulate, {
  module: IN_ITERTOOLS,
  doc: "The running totals of an iterable, by addition or by another function of two arguments.",
});

/** A state of None means "nothing to restore", so a total that is None is fed in again and then skipped. */
function reduceAccumulate({ type, source, combine, initial, total }: Accumulate): Value {
  warnOfRemoval();
  const after = (first: Value): Value => ChainType.call(new PyTuple([first]), source);
  if (initial !== None) return reduction(type, [after(initial), combine], None);
  if (total === None) return reduction(IteratorSliceType, [type.call(after(total), combine), 1, None]);
  return reduction(type, [source, combine], total ?? None);
}

export const accumulateMethods = iteratorMethods(AccumulateType, {
  __new__: {
    signature: "iterable, func=None, *, initial=None",
    create: (cls, iterable, combine, initial) => new (classFor(cls, Accumulate))(iterate(iterable), combine, initial),
  },
  __setstate__: restoring((self, total) => {
    self.total = total;
  }),
  __reduce__: { doc: "How to make the iterator again.", call: reduceAccumulate },
});

class StarMap extends CallingIterator {
  constructor(
    readonly transform: Value,
    readonly source: PyObject,
  ) {
    super();
  }

  protected override advance(): Value | undefined {
    const args = this.source.next();
    return args === undefined ? undefined : callee(this.transform).callWith(collect(args), NO_KEYWORDS);
  }
}
export const StarMapType = nativeType("starmap", StarMap, {
  module: IN_ITERTOOLS,
  doc: "The results of function(*item) for each item of an iterable.",
});

export const starMapMethods = iteratorMethods(StarMapType, {
  __new__: {
    signature: "function, iterable, /",
    create: (cls, transform, iterable) => new (classFor(cls, StarMap))(transform, iterate(iterable)),
  },
  ...copying<StarMap>({ args: (self) => [self.transform, self.source] }),
});

class Pairwise extends PyObject {
  override second: Value = None;
  private hasStarted = false;

  constructor(private source: PyObject | undefined) {
    super();
  }

  override next(): Value | undefined {
    const first = this.step();
    return first === undefined ? undefined : new PyTuple([first, this.second]);
  }

  override nextPair(): Value | undefined {
    return this.step();
  }

  private step(): Value | undefined {
    const first = this.hasStarted ? this.second : this.take();
    this.hasStarted = true;
    return this.take() === undefined ? undefined : first;
  }

  private take(): Value | undefined {
    const depth = currentDepth();
    let item: Value | undefined;
    try {
      item = this.source?.next();
    } catch (thrown) {
      this.source = undefined;
      return endIfStopped(this, thrown, depth);
    }
    if (item === undefined) this.source = undefined;
    this.second = item ?? None;
    return item;
  }
}
export const PairwiseType = nativeType("pairwise", Pairwise, {
  module: IN_ITERTOOLS,
  doc: "Each item of an iterable, paired with the one after it.",
});

export const pairwiseMethods = iteratorMethods(PairwiseType, {
  __new__: { signature: "iterable, /", create: (cls, iterable) => new (classFor(cls, Pairwise))(iterate(iterable)) },
});

class Batched extends PyObject {
  constructor(
    private source: PyObject | undefined,
    private readonly batchSize: number,
    private readonly isStrict: boolean,
  ) {
    super();
  }

  override next(): Value | undefined {
    const { source } = this;
    // An error or the end leaves this iterator exhausted.
    this.source = undefined;
    const items: Value[] = [];
    while (items.length < this.batchSize) {
      const item = source?.next();
      if (item === undefined) break;
      checkSize(items.push(item));
    }
    if (items.length === 0) return undefined;
    if (this.isStrict && items.length < this.batchSize) throw valueError("batched(): incomplete batch");
    this.source = source;
    return new PyTuple(items);
  }
}
export const BatchedType = nativeType("batched", Batched, {
  module: IN_ITERTOOLS,
  doc: "The items of an iterable in tuples of n. The last may be shorter, unless strict is true.",
});

export const batchedMethods = iteratorMethods(BatchedType, {
  __new__: {
    signature: "iterable, n, *, strict=False",
    create(cls, iterable, n, strict) {
      const size = toCSize(n);
      const isStrict = isTrue(strict);
      if (size < 1) throw valueError("n must be at least one");
      return new (classFor(cls, Batched))(iterate(iterable), size, isStrict);
    },
  },
});
