import { iteratorMethods } from "../../runtime/define/methods.ts";
import { runtimeError } from "../../runtime/exceptions/errors.ts";
import { collect } from "../../runtime/iteration.ts";
import { PyObject, type Value } from "../../runtime/object.ts";
import { nativeType } from "../../runtime/type.ts";
import { PyList } from "../../runtime/values.ts";
import { lengthHintMember, reduceMember } from "../sequence/iterator-members.ts";
import type { SetTable } from "./table.ts";

export class SetIterator extends PyObject {
  private source: SetTable | undefined;
  private expectedSize: number;
  private bucket = 0;
  private taken = 0;

  constructor(set: SetTable) {
    super();
    this.source = set;
    this.expectedSize = set.size;
  }

  override next(): Value | undefined {
    const { source } = this;
    if (source === undefined) return undefined;
    if (source.size !== this.expectedSize) {
      // It stays broken, even if the size comes back.
      this.expectedSize = -1;
      throw runtimeError("Set changed size during iteration");
    }
    const { buckets } = source;
    for (let bucket = this.bucket; bucket < buckets.length; bucket++) {
      const key = buckets[bucket];
      if (key === undefined || key === null) continue;
      this.bucket = bucket + 1;
      this.taken++;
      return key;
    }
    this.source = undefined;
    return undefined;
  }

  get remaining(): number {
    return this.source?.size === this.expectedSize ? this.expectedSize - this.taken : 0;
  }

  /** The keys that are left, without taking them. */
  peekAll(): Value[] {
    if (this.source === undefined) return [];
    const twin = new SetIterator(this.source);
    twin.expectedSize = this.expectedSize;
    twin.bucket = this.bucket;
    return collect(twin);
  }
}
export const SetIteratorType = nativeType("set_iterator", SetIterator, { isFinal: true });

export const setIteratorMethods = iteratorMethods(SetIteratorType, {
  __length_hint__: lengthHintMember((self) => self.remaining),
  __reduce__: reduceMember("iter", (self) => [new PyList(self.peekAll())]),
});
