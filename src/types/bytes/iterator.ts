/** Iterating over packed items by position. The sequence may change size on the way. */
import { iteratorMethods, type MethodTable } from "../../runtime/define/methods.ts";
import { typeError } from "../../runtime/exceptions/errors.ts";
import { interpreter } from "../../runtime/interpreter.ts";
import { PyObject } from "../../runtime/object.ts";
import type { NativeType } from "../../runtime/type.ts";
import { EMPTY_TUPLE, intValue, None, tupleOf } from "../../runtime/values.ts";
import { toCSize } from "./arguments.ts";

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
    __length_hint__: {
      doc: "How many items are left.",
      call: ({ source, index }) => (source === undefined ? 0 : Math.max(lengthOf(source) - index, 0)),
    },
    __reduce__: {
      doc: "What pickle needs to rebuild the iterator.",
      call({ source, index }) {
        const iter = interpreter.services.builtins.get("iter") ?? None;
        return tupleOf(source === undefined ? [iter, tupleOf([EMPTY_TUPLE])] : [iter, tupleOf([source]), index]);
      },
    },
    __setstate__: {
      signature: "index, /",
      doc: "Moves to a position.",
      call(iterator, state) {
        if (intValue(state) === undefined) throw typeError("an integer is required");
        const { source } = iterator;
        if (source !== undefined) iterator.index = Math.max(0, Math.min(toCSize(state), lengthOf(source)));
        return None;
      },
    },
  });
}
