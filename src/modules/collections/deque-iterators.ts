import { iteratorMethods, type Members } from "../../runtime/define/methods.ts";
import { PyObject, type Value } from "../../runtime/object.ts";
import { nativeType } from "../../runtime/type.ts";
import { toCSize } from "../../runtime/words.ts";
import { wrongArgument } from "../../types/object/arguments.ts";
import { reduction } from "../../types/object/reduction.ts";
import { Deque, mutatedDuringIteration } from "./deque.ts";

abstract class DequeWalk extends PyObject {
  remaining: number;
  private readonly version: number;

  constructor(readonly deque: Deque) {
    super();
    this.remaining = deque.size;
    this.version = deque.version;
  }

  /** Counts one more item as given, if there is one. */
  protected step(): boolean {
    if (this.deque.version !== this.version) {
      this.remaining = 0;
      throw mutatedDuringIteration();
    }
    if (this.remaining === 0) return false;
    this.remaining--;
    return true;
  }
}

export class DequeIterator extends DequeWalk {
  override next(): Value | undefined {
    return this.step() ? this.deque.at(this.deque.size - this.remaining - 1) : undefined;
  }
}
export const DequeIteratorType = nativeType("_deque_iterator", DequeIterator, { module: "collections", isFinal: true });

export class ReverseDequeIterator extends DequeWalk {
  override next(): Value | undefined {
    return this.remaining > 0 && this.step() ? this.deque.at(this.remaining) : undefined;
  }
}
export const ReverseDequeIteratorType = nativeType("_deque_reverse_iterator", ReverseDequeIterator, {
  module: "collections",
  isFinal: true,
});

function walkMembers(layout: new (deque: Deque) => DequeWalk): Members<DequeWalk> {
  return {
    __new__: {
      signature: "deque, index=0, /",
      create(_cls, deque, index) {
        if (!(deque instanceof Deque)) throw wrongArgument("argument 1", "collections.deque", deque);
        const walk = new layout(deque);
        walk.remaining -= Math.max(0, Math.min(toCSize(index), deque.size));
        return walk;
      },
    },
    __length_hint__: { doc: "How many items are left.", call: (self) => self.remaining },
    __reduce__: {
      doc: "How to make the iterator again.",
      call: (self) => reduction(self.type, [self.deque, self.deque.size - self.remaining]),
    },
  };
}

export const dequeIteratorMethods = iteratorMethods(DequeIteratorType, walkMembers(DequeIterator));
export const reverseDequeIteratorMethods = iteratorMethods(ReverseDequeIteratorType, walkMembers(ReverseDequeIterator));
