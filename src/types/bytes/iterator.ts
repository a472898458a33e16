/** Iterating over packed items by position. The sequence may change size on the way. */
import { iteratorMethods, type MethodTable } from "../../runtime/define/methods.ts";
import { PyObject } from "../../runtime/object.ts";
import type { NativeType } from "../../runtime/type.ts";
import { EMPTY_TUPLE } from "../../runtime/values.ts";
import { lengthHintMember, reduceMember, restoredPosition, setStateMember } from "../sequence/iterator-members.ts";

export class PackedIterator<Source extends PyObject> extends PyObject {
  index = 0;

  /** The source is dropped at the end, so that growing it later does not revive the iterator. */
  constructor(public source: Source | undefined) {
    super();
  }

  protected finish(): undefined {
    this.source = undefined;
    return undefined;
  }
}

export function packedIteratorMethods<Source extends PyObject>(
  type: NativeType<PackedIterator<Source>>,
  lengthOf: (source: Source) => number,
): MethodTable {
  return iteratorMethods(type, {
    __length_hint__: lengthHintMember(({ source, index }) =>
      source === undefined ? 0 : Math.max(lengthOf(source) - index, 0),
    ),
    __reduce__: reduceMember("iter", ({ source, index }) => (source === undefined ? [EMPTY_TUPLE] : [source, index])),
    __setstate__: setStateMember((iterator, state) => {
      iterator.index = restoredPosition(state, 0, iterator.source === undefined ? 0 : lengthOf(iterator.source));
    }),
  });
}
