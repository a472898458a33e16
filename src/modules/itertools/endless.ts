/** `count`, `cycle` and `repeat`. */

import { wordValue } from "../../builtins/iteration/sequences.ts";
import { addValues } from "../../builtins/iteration/sum.ts";
import { repr, toIndex } from "../../runtime/conversions.ts";
import { iteratorMethods } from "../../runtime/define/methods.ts";
import { typeError } from "../../runtime/exceptions/errors.ts";
import { collect, iterate } from "../../runtime/iteration.ts";
import { checkSize } from "../../runtime/limits.ts";
import { PyObject, type Value } from "../../runtime/object.ts";
import { classFor, nativeType } from "../../runtime/type.ts";
import { intValue, PyList, PyTuple } from "../../runtime/values.ts";
import { toCSize } from "../../runtime/words.ts";
import { wrongArgument } from "../../types/object/arguments.ts";
import { isNumeric } from "../arguments.ts";
import { copying, IN_ITERTOOLS, stateItems } from "./define.ts";

export class Count extends PyObject {
  constructor(
    public current: Value,
    readonly step: Value,
  ) {
    super();
  }

  override next(): Value {
    const { current } = this;
    this.current = addValues(current, this.step);
    return current;
  }
}
export const CountType = nativeType("count", Count, {
  module: IN_ITERTOOLS,
  doc: "The numbers start, start + step, start + 2 * step and so on, without end.",
});

function countArguments({ current, step }: Count): Value[] {
  return intValue(step) === 1 ? [current] : [current, step];
}

function callText(self: PyObject, args: readonly Value[]): string {
  return `${self.type.name}(${args.map(repr).join(", ")})`;
}

export const countMethods = iteratorMethods(CountType, {
  __new__: {
    signature: "start=0, step=1",
    create(cls, start, step) {
      if (!isNumeric(start) || !isNumeric(step)) throw typeError("a number is required");
      const plainStart = intValue(step) === 1 ? intValue(start) : undefined;
      return new (classFor(cls, Count))(plainStart ?? start, plainStart === undefined ? step : 1);
    },
  },
  __repr__: { call: (self) => callText(self, countArguments(self)) },
  ...copying({ args: countArguments }),
});

class Cycle extends PyObject {
  saved: Value[] = [];
  index = 0;

  constructor(public source: PyObject | undefined) {
    super();
  }

  override next(): Value | undefined {
    const fresh = this.source?.next();
    if (fresh !== undefined) {
      checkSize(this.saved.push(fresh));
      return fresh;
    }
    this.source = undefined;
    if (this.index >= this.saved.length) this.index = 0;
    return this.saved[this.index++];
  }

  /** The saved items that will come before the next turn begins. */
  get upcoming(): PyList {
    return new PyList(this.saved.slice(this.index < this.saved.length ? this.index : 0));
  }
}
export const CycleType = nativeType("cycle", Cycle, {
  module: IN_ITERTOOLS,
  doc: "The items of an iterable, and then the same items again, without end.",
});

export const cycleMethods = iteratorMethods(CycleType, {
  __new__: { signature: "iterable, /", create: (cls, iterable) => new (classFor(cls, Cycle))(iterate(iterable)) },
  ...copying<Cycle>({
    args: (self) => [self.source ?? iterate(self.upcoming)],
    state: (self) => new PyTuple([new PyList(self.saved.slice()), self.source === undefined]),
    restore(self, state) {
      const [saved, hasEverything] = stateItems(state, 2);
      if (!(saved instanceof PyList)) throw wrongArgument("argument 1", "list", saved);
      const isComplete = toIndex(hasEverything) !== 0;
      const remaining = isComplete && self.source !== undefined ? collect(self.source).length : 0;
      if (isComplete) self.source = undefined;
      self.saved = saved.items.slice();
      self.index = isComplete ? Math.max(0, self.saved.length - remaining) : 0;
    },
  }),
});

class Repeat extends PyObject {
  constructor(
    readonly item: Value,
    /** Negative for ever. */
    public remaining: number,
  ) {
    super();
  }

  override next(): Value | undefined {
    if (this.remaining === 0) return undefined;
    if (this.remaining > 0) this.remaining--;
    return this.item;
  }
}
export const RepeatType = nativeType("repeat", Repeat, {
  module: IN_ITERTOOLS,
  doc: "One object, a number of times or without end.",
});

function repeatArguments({ item, remaining }: Repeat): Value[] {
  return remaining < 0 ? [item] : [item, wordValue(remaining)];
}

export const repeatMethods = iteratorMethods(RepeatType, {
  __new__: {
    signature: "object, times=?",
    create: (cls, item, times?: Value) =>
      new (classFor(cls, Repeat))(item, times === undefined ? -1 : Math.max(0, toCSize(times))),
  },
  __repr__: { call: (self) => callText(self, repeatArguments(self)) },
  __length_hint__: {
    doc: "How many items are left.",
    call(self) {
      if (self.remaining < 0) throw typeError("len() of unsized object");
      return wordValue(self.remaining);
    },
  },
  ...copying({ args: repeatArguments }),
});
