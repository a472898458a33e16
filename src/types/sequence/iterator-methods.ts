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

function forwardMembers(makeEmpty: () => Value): Members<ListIterator | TupleIterator> {
  return {
    __length_hint__: lengthHintMember(({ sequence, index }) => Math.max((sequence?.items.length ?? 0) - index, 0)),
    __reduce__: reduceMember("iter", ({ sequence, index }) =>
      sequence === undefined ? [makeEmpty()] : [sequence, index],
    ),
    __setstate__: setStateMember((self, state) => {
      self.index = restoredPosition(state, 0, self.sequence?.items.length ?? 0);
    }),
  };
}

export const listIteratorMethods = iteratorMethods(
  ListIteratorType,
  forwardMembers(() => new PyList([])),
);

export const tupleIteratorMethods = iteratorMethods(
  TupleIteratorType,
  forwardMembers(() => EMPTY_TUPLE),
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
