import { iteratorMethods, type Members } from "../../runtime/define/methods.ts";
import type { Value } from "../../runtime/object.ts";
import { EMPTY_TUPLE, PyList } from "../../runtime/values.ts";
import { lengthHintMember, reduceMember, restoredPosition, setStateMember } from "./iterator-members.ts";
import {
  type ListIterator,
  ListIteratorType,
  ReversedListIteratorType,
  type TupleIterator,
  TupleIteratorType,
} from "./iterators.ts";

/** A pickled position of `lowest` or less is taken as `lowest`, and -1 means that the iterator is exhausted. */
function forwardMembers(makeEmpty: () => Value, lowest: -1 | 0): Members<ListIterator | TupleIterator> {
  return {
    __length_hint__: lengthHintMember(({ sequence, index }) =>
      sequence === undefined ? 0 : Math.max(sequence.items.length - index, 0),
    ),
    __reduce__: reduceMember("iter", ({ sequence, index }) =>
      sequence === undefined ? [makeEmpty()] : [sequence, index],
    ),
    __setstate__: setStateMember((self, state) => {
      self.index = restoredPosition(state, lowest, self.sequence?.items.length ?? 0);
      if (self.index < 0) self.sequence = undefined;
    }),
  };
}

export const listIteratorMethods = iteratorMethods(
  ListIteratorType,
  forwardMembers(() => new PyList([]), -1),
);

export const tupleIteratorMethods = iteratorMethods(
  TupleIteratorType,
  forwardMembers(() => EMPTY_TUPLE, 0),
);

export const reversedListIteratorMethods = iteratorMethods(ReversedListIteratorType, {
  __length_hint__: lengthHintMember(({ sequence, index }) => (index < (sequence?.items.length ?? 0) ? index + 1 : 0)),
  __reduce__: reduceMember("reversed", ({ sequence, index }) =>
    sequence === undefined || index < 0 ? [new PyList([])] : [sequence, index],
  ),
  __setstate__: setStateMember((self, state) => {
    self.index = restoredPosition(state, -1, (self.sequence?.items.length ?? 0) - 1);
  }),
});
