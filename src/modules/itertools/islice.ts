import { wordValue } from "../../builtins/iteration/sequences.ts";
import { endIfStopped } from "../../builtins/iteration/stopping.ts";
import { toSize } from "../../runtime/conversions.ts";
import { iteratorMethods } from "../../runtime/define/methods.ts";
import { attempt, currentDepth } from "../../runtime/exceptions/catching.ts";
import { valueError } from "../../runtime/exceptions/errors.ts";
import { ExceptionType } from "../../runtime/exceptions/hierarchy.ts";
import { pollInterrupt } from "../../runtime/interrupts.ts";
import { iterate } from "../../runtime/iteration.ts";
import { PyObject, type Value } from "../../runtime/object.ts";
import { classFor, nativeType, type PyType } from "../../runtime/type.ts";
import { None, PyList } from "../../runtime/values.ts";
import { statePosition } from "../../types/sequence/iterator-members.ts";
import { copying, IN_ITERTOOLS } from "./define.ts";

const NO_STOP = Number.POSITIVE_INFINITY;

class IteratorSlice extends PyObject {
  consumed = 0;

  constructor(
    public source: PyObject | undefined,
    /** The position of the next item to give. */
    public wanted: number,
    readonly stop: number,
    readonly step: number,
  ) {
    super();
  }

  override next(): Value | undefined {
    const { source } = this;
    if (source === undefined) return undefined;
    const depth = currentDepth();
    try {
      const item = this.take(source);
      if (item === undefined) this.source = undefined;
      return item;
    } catch (thrown) {
      this.source = undefined;
      return endIfStopped(this, thrown, depth);
    }
  }

  private take(source: PyObject): Value | undefined {
    for (; this.consumed < this.wanted; this.consumed++) {
      if (source.next() === undefined) return undefined;
      pollInterrupt();
    }
    if (this.consumed >= this.stop) return undefined;
    const item = source.next();
    this.consumed++;
    this.wanted = Math.min(this.wanted + this.step, this.stop);
    return item;
  }
}
export const IteratorSliceType = nativeType("islice", IteratorSlice, {
  module: IN_ITERTOOLS,
  doc: "islice(iterable, stop) or islice(iterable, start, stop, step): the items at the positions of a slice.",
});

/** A bound, or -1 for anything that cannot be one. */
function boundOf(value: Value, fallback: number): number {
  return value === None ? fallback : (attempt(() => toSize(value), ExceptionType) ?? -1);
}

export function createSlice(cls: PyType, iterable: Value, first: Value, second?: Value, third: Value = None): Value {
  const range = "must be None or an integer: 0 <= x <= sys.maxsize.";
  const start = second === undefined ? 0 : boundOf(first, 0);
  const stop = boundOf(second ?? first, NO_STOP);
  if (stop === -1) throw valueError(`Stop argument for islice() ${range}`);
  if (start < 0 || stop < 0) throw valueError(`Indices for islice() ${range}`);
  const step = boundOf(third, 1);
  if (step < 1) throw valueError("Step for islice() must be a positive integer or None.");
  return new (classFor(cls, IteratorSlice))(iterate(iterable), start, stop, step);
}

export const iteratorSliceMethods = iteratorMethods(IteratorSliceType, {
  __new__: { signature: "iterable, start, stop=?, step=None, /", create: createSlice },
  ...copying<IteratorSlice>({
    args: ({ source, wanted, stop, step }) =>
      source === undefined
        ? [iterate(new PyList([])), 0]
        : [source, wordValue(wanted), stop === NO_STOP ? None : wordValue(stop), wordValue(step)],
    state: (self) => (self.source === undefined ? 0 : self.consumed),
    restore(self, state) {
      self.consumed = statePosition(state);
    },
  }),
});
