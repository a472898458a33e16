import { lengthOf } from "../../runtime/conversions.ts";
import { functions } from "../../runtime/define/builtin-function.ts";
import { iteratorMethods } from "../../runtime/define/methods.ts";
import { attempt } from "../../runtime/exceptions/catching.ts";
import { typeError } from "../../runtime/exceptions/errors.ts";
import { StopIterationType } from "../../runtime/exceptions/hierarchy.ts";
import { IndexIteratorType, iterate } from "../../runtime/iteration.ts";
import { PyObject, type Value } from "../../runtime/object.ts";
import { sameOrEqual } from "../../runtime/operators/compare.ts";
import { callee, isCallable, specialMethod } from "../../runtime/special.ts";
import { specialNames } from "../../runtime/special-names.ts";
import { nativeType } from "../../runtime/type.ts";
import { EMPTY_TUPLE, None, NotImplemented, typeName } from "../../runtime/values.ts";
import { builtinNamed, reduction } from "../../types/object/reduction.ts";
import { reduceMember, statePosition } from "../../types/sequence/iterator-members.ts";

/** What `iter(function, sentinel)` gives. */
export class CallableIterator extends PyObject {
  constructor(
    public source: PyObject | undefined,
    readonly sentinel: Value,
  ) {
    super();
  }

  override next(): Value | undefined {
    const item = attempt(() => this.source?.call(), StopIterationType);
    // The function may have exhausted this very iterator.
    if (item !== undefined && this.source !== undefined && !sameOrEqual(this.sentinel, item)) return item;
    this.source = undefined;
    return undefined;
  }
}
export const CallableIteratorType = nativeType("callable_iterator", CallableIterator, { isFinal: true });

export const callableIteratorMethods = iteratorMethods(CallableIteratorType, {
  __reduce__: {
    doc: "How to make the iterator again.",
    // Finding `iter` can run Python code, so the source is read after that.
    call: (self) =>
      reduction(builtinNamed("iter"), self.source === undefined ? [EMPTY_TUPLE] : [self.source, self.sentinel]),
  },
});

export const indexIteratorMethods = iteratorMethods(IndexIteratorType, {
  __length_hint__: {
    doc: "How many items are probably left.",
    call({ sequence, index }) {
      if (sequence === undefined) return 0;
      if (!sequence.type.offers(sequence, "__len__")) return NotImplemented;
      return Math.max(0, lengthOf(sequence) - index);
    },
  },
  __reduce__: reduceMember("iter", ({ sequence, index }) =>
    sequence === undefined ? [EMPTY_TUPLE] : [sequence, index],
  ),
  __setstate__: {
    signature: "state, /",
    doc: "Moves to a position.",
    call(iterator, state) {
      iterator.index = Math.max(0, statePosition(state));
      return None;
    },
  },
});

function nextItem(iterator: Value, fallback?: Value): Value {
  if (typeof iterator !== "object") throw typeError(`'${typeName(iterator)}' object is not an iterator`);
  if (fallback !== undefined) return iterator.next() ?? fallback;
  // Only `__next__` itself can tell which `StopIteration` ended it, and with what value.
  return specialMethod(iterator.type, specialNames.next)?.call(iterator) ?? iterator.slotNext() ?? None;
}

export const iterFunctions = functions({
  iter: {
    signature: "object, sentinel=?, /",
    doc: "An iterator over an object. With a sentinel, one that calls the object until it returns the sentinel.",
    call(object, sentinel?: Value) {
      if (sentinel === undefined) return iterate(object);
      if (!isCallable(object)) throw typeError("iter(v, w): v must be callable");
      return new CallableIterator(callee(object), sentinel);
    },
  },
  next: {
    signature: "iterator, default=?, /",
    doc: "The next item of an iterator. At the end, gives the default or raises StopIteration.",
    call: nextItem,
  },
});
