import { indexError, runtimeError } from "../../runtime/exceptions/errors.ts";
import { checkSize } from "../../runtime/limits.ts";
import { PyObject, type Value } from "../../runtime/object.ts";
import { nativeType } from "../../runtime/type.ts";
import { None } from "../../runtime/values.ts";

const MIN_CAPACITY = 8;

/** The storage of `deque`: a ring buffer whose capacity is a power of two. */
export class Deque extends PyObject {
  size = 0;
  /** `maxlen`, or infinity. */
  limit = Number.POSITIVE_INFINITY;
  /** Counts changes of length or position, so that an iterator can notice one. */
  version = 0;
  private ring = emptyRing(MIN_CAPACITY);
  private head = 0;

  at(index: number): Value {
    return this.ring[this.placeOf(index)];
  }

  setAt(index: number, item: Value): void {
    this.ring[this.placeOf(index)] = item;
  }

  append(item: Value): void {
    if (this.size === this.ring.length) this.resize(this.size * 2);
    this.setAt(this.size++, item);
    this.version++;
    if (this.size > this.limit) this.popLeft();
  }

  appendLeft(item: Value): void {
    if (this.size === this.ring.length) this.resize(this.size * 2);
    this.head = this.placeOf(-1);
    this.ring[this.head] = item;
    this.version++;
    if (++this.size > this.limit) this.pop();
  }

  pop(): Value {
    return this.take(this.placeOf(this.size - 1));
  }

  popLeft(): Value {
    const item = this.take(this.head);
    this.head = this.placeOf(1);
    return item;
  }

  /** Moves items from the right end to the left, or the other way if that is shorter. */
  rotate(steps: number): void {
    const { size } = this;
    if (size <= 1) return;
    const right = ((steps % size) + size) % size;
    if (right <= size / 2) for (let i = 0; i < right; i++) this.appendLeft(this.pop());
    else for (let i = right; i < size; i++) this.append(this.popLeft());
    this.version++;
  }

  insertAt(index: number, item: Value): void {
    if (index < this.size / 2) {
      this.appendLeft(item);
      for (let i = 0; i < index; i++) this.setAt(i, this.at(i + 1));
    } else {
      this.append(item);
      for (let i = this.size - 1; i > index; i--) this.setAt(i, this.at(i - 1));
    }
    this.setAt(index, item);
  }

  removeAt(index: number): void {
    if (index < this.size / 2) {
      for (let i = index; i > 0; i--) this.setAt(i, this.at(i - 1));
      this.popLeft();
    } else {
      for (let i = index + 1; i < this.size; i++) this.setAt(i - 1, this.at(i));
      this.pop();
    }
  }

  reverse(): void {
    for (let low = 0, high = this.size - 1; low < high; low++, high--) {
      const item = this.at(low);
      this.setAt(low, this.at(high));
      this.setAt(high, item);
    }
    this.version++;
  }

  clear(): void {
    if (this.size === 0) return;
    this.ring = emptyRing(MIN_CAPACITY);
    this.size = this.head = 0;
    this.version++;
  }

  toArray(): Value[] {
    const items: Value[] = [];
    for (let i = 0; i < this.size; i++) items.push(this.at(i));
    return items;
  }

  private placeOf(index: number): number {
    return (this.head + index) & (this.ring.length - 1);
  }

  private take(place: number): Value {
    if (this.size === 0) throw indexError("pop from an empty deque");
    const item = this.ring[place];
    this.ring[place] = None;
    this.size--;
    this.version++;
    return item;
  }

  private resize(capacity: number): void {
    checkSize(capacity);
    const ring = emptyRing(capacity);
    for (let i = 0; i < this.size; i++) ring[i] = this.at(i);
    this.ring = ring;
    this.head = 0;
  }
}
export const DequeType = nativeType("deque", Deque, {
  module: "collections",
  hasWeakReferences: true,
  collectionKind: "sequence",
  doc: "A sequence that grows and shrinks quickly at both ends. With a maxlen, new items push old ones out.",
});

function emptyRing(capacity: number): Value[] {
  return new Array<Value>(capacity).fill(None);
}

export function mutatedDuringIteration(): PyObject {
  return runtimeError("deque mutated during iteration");
}
