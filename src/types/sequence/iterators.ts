/** The iterators of `list` and `tuple`. Each lets go of its sequence at the end, so that it stays exhausted. */
import { PyObject, type Value } from "../../runtime/object.ts";
import { nativeType } from "../../runtime/type.ts";
import type { PyList, PyTuple } from "../../runtime/values.ts";

export class ListIterator extends PyObject {
  index = 0;
  constructor(public sequence: PyList | undefined) {
    super();
  }

  override next(): Value | undefined {
    if (this.sequence === undefined) return undefined;
    const { items } = this.sequence;
    if (this.index < items.length) return items[this.index++];
    this.sequence = undefined;
    return undefined;
  }
}
export const ListIteratorType = nativeType("list_iterator", ListIterator, { isFinal: true });

export class ReversedListIterator extends PyObject {
  index: number;
  sequence: PyList | undefined;
  constructor(list: PyList) {
    super();
    this.sequence = list;
    this.index = list.items.length - 1;
  }

  override next(): Value | undefined {
    if (this.sequence === undefined) return undefined;
    const { items } = this.sequence;
    if (this.index >= 0 && this.index < items.length) return items[this.index--];
    this.sequence = undefined;
    return undefined;
  }
}
export const ReversedListIteratorType = nativeType("list_reverseiterator", ReversedListIterator, { isFinal: true });

export class TupleIterator extends PyObject {
  index = 0;
  constructor(public sequence: PyTuple | undefined) {
    super();
  }

  override next(): Value | undefined {
    if (this.sequence !== undefined && this.index < this.sequence.items.length)
      return this.sequence.items[this.index++];
    this.sequence = undefined;
    return undefined;
  }
}
export const TupleIteratorType = nativeType("tuple_iterator", TupleIterator, { isFinal: true });
