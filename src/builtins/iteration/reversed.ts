import { callShortcut } from "../../runtime/calls/construct.ts";
import { lengthOf } from "../../runtime/conversions.ts";
import { iteratorMethods } from "../../runtime/define/methods.ts";
import { isExactList } from "../../runtime/exact.ts";
import { attempt } from "../../runtime/exceptions/catching.ts";
import { typeError } from "../../runtime/exceptions/errors.ts";
import { IndexErrorType, StopIterationType } from "../../runtime/exceptions/hierarchy.ts";
import { PyObject, type Value } from "../../runtime/object.ts";
import { getItem } from "../../runtime/operators/items.ts";
import { callSpecial } from "../../runtime/special.ts";
import { strings } from "../../runtime/strings.ts";
import { classFor, nativeType } from "../../runtime/type.ts";
import { EMPTY_TUPLE, None, typeName, typeOf } from "../../runtime/values.ts";
import { reduction } from "../../types/object/reduction.ts";
import { exactItems } from "../../types/sequence/collect.ts";
import { statePosition } from "../../types/sequence/iterator-members.ts";
import { ReversedListIterator } from "../../types/sequence/iterators.ts";
import { isSequence } from "./sequences.ts";

class Reversed extends PyObject {
  constructor(
    public sequence: Value | undefined,
    public index: number,
  ) {
    super();
  }

  override next(): Value | undefined {
    const { sequence, index } = this;
    this.sequence = undefined;
    if (sequence === undefined || index < 0) return undefined;
    const item = quickItem(sequence, index) ?? findItem(sequence, index);
    if (item === undefined) return undefined;
    this.sequence = sequence;
    this.index = index - 1;
    return item;
  }
}
export const ReversedType = nativeType("reversed", Reversed, { doc: "The items of a sequence, from last to first." });

function quickItem(sequence: Value, index: number): Value | undefined {
  if (typeof sequence === "string") return strings.allNarrow ? sequence[index] : undefined;
  return exactItems(sequence)?.[index];
}

function findItem(sequence: Value, index: number): Value | undefined {
  return attempt(() => attempt(() => getItem(sequence, index), IndexErrorType), StopIterationType);
}

export const reversedMethods = iteratorMethods(ReversedType, {
  __new__: {
    signature: "sequence, /",
    create(cls, sequence) {
      const method = typeOf(sequence).lookup("__reversed__");
      if (method === None || (method === undefined && !isSequence(sequence))) {
        throw typeError(`'${typeName(sequence)}' object is not reversible`);
      }
      return callSpecial(sequence, "__reversed__") ?? new (classFor(cls, Reversed))(sequence, lengthOf(sequence) - 1);
    },
  },
  __length_hint__: {
    doc: "How many items are probably left.",
    call: ({ sequence, index }) => (sequence === undefined || lengthOf(sequence) <= index ? 0 : index + 1),
  },
  __reduce__: {
    doc: "How to make the iterator again.",
    call: ({ type, sequence, index }) =>
      sequence === undefined ? reduction(type, [EMPTY_TUPLE]) : reduction(type, [sequence], index),
  },
  __setstate__: {
    signature: "state, /",
    doc: "Moves to a position.",
    call(self, state) {
      const index = statePosition(state);
      if (self.sequence !== undefined) self.index = Math.max(-1, Math.min(index, lengthOf(self.sequence) - 1));
      return None;
    },
  },
});

export const reversedCall = callShortcut(ReversedType, (inFull) => (...args) => {
  return args.length === 1 && isExactList(args[0]) ? new ReversedListIterator(args[0]) : inFull(...args);
});
