import { iteratorMethods, type Members, type MethodTable } from "../../runtime/define/methods.ts";
import { PyDict } from "../../runtime/dict.ts";
import { runtimeError } from "../../runtime/exceptions/errors.ts";
import { collect } from "../../runtime/iteration.ts";
import { PyObject, type Value } from "../../runtime/object.ts";
import { nativeType } from "../../runtime/type.ts";
import { PyList, PyTuple } from "../../runtime/values.ts";
import { lengthHintMember, reduceMember } from "../sequence/iterator-members.ts";

/** What an exhausted iterator holds, so that its own dict can die. */
const NO_SOURCE = new PyDict();

abstract class DictIterator extends PyObject {
  private isExhausted = false;
  private expectedSize: number;
  private remaining: number;
  /** The entry that was taken last. */
  protected entry: number;

  constructor(
    protected source: PyDict,
    private readonly step: 1 | -1 = 1,
  ) {
    super();
    this.expectedSize = this.remaining = source.size;
    this.entry = step > 0 ? -1 : source.keys.length;
  }

  get lengthHint(): number {
    return !this.isExhausted && this.source.size === this.expectedSize ? this.remaining : 0;
  }

  /** The items that are left, without taking them. */
  peekAll(): Value[] {
    const { source, isExhausted, expectedSize, remaining, entry } = this;
    try {
      return collect(this);
    } finally {
      Object.assign(this, { source, isExhausted, expectedSize, remaining, entry });
    }
  }

  /** Moves to the next entry, and gives its key. */
  protected nextKey(): Value | undefined {
    if (this.isExhausted) return undefined;
    if (this.source.size !== this.expectedSize) throw this.sizeChanged();
    const { keys } = this.source;
    const { step } = this;
    for (let entry = this.entry + step; step > 0 ? entry < keys.length : entry >= 0; entry += step) {
      const key = keys[entry];
      if (key === undefined) continue;
      if (this.remaining-- === 0 && step > 0) throw this.keysChanged();
      this.entry = entry;
      return key;
    }
    this.isExhausted = true;
    this.source = NO_SOURCE;
    return undefined;
  }

  private sizeChanged(): PyObject {
    // It stays broken, even if the size comes back.
    this.expectedSize = -1;
    return runtimeError("dictionary changed size during iteration");
  }

  private keysChanged(): PyObject {
    this.isExhausted = true;
    return runtimeError("dictionary keys changed during iteration");
  }
}

abstract class KeysWalk extends DictIterator {
  override next(): Value | undefined {
    return this.nextKey();
  }
}

abstract class ValuesWalk extends DictIterator {
  override next(): Value | undefined {
    return this.nextKey() === undefined ? undefined : this.source.valueAt(this.entry);
  }
}

abstract class ItemsWalk extends DictIterator {
  override next(): Value | undefined {
    const key = this.nextKey();
    return key === undefined ? undefined : new PyTuple([key, this.source.valueAt(this.entry)]);
  }

  override nextPair(): Value | undefined {
    const key = this.nextKey();
    if (key !== undefined) this.second = this.source.valueAt(this.entry);
    return key;
  }
}

export class KeyIterator extends KeysWalk {}
export class ValueIterator extends ValuesWalk {}
export class ItemIterator extends ItemsWalk {}
/** These three are made with a step of -1. */
export class ReversedKeyIterator extends KeysWalk {}
export class ReversedValueIterator extends ValuesWalk {}
export class ReversedItemIterator extends ItemsWalk {}

const members: Members<DictIterator> = {
  __length_hint__: lengthHintMember((self) => self.lengthHint),
  __reduce__: reduceMember("iter", (self) => [new PyList(self.peekAll())]),
};

export const dictIteratorMethods: readonly MethodTable[] = Object.entries({
  dict_keyiterator: KeyIterator,
  dict_valueiterator: ValueIterator,
  dict_itemiterator: ItemIterator,
  dict_reversekeyiterator: ReversedKeyIterator,
  dict_reversevalueiterator: ReversedValueIterator,
  dict_reverseitemiterator: ReversedItemIterator,
}).map(([name, layout]) => iteratorMethods(nativeType<DictIterator>(name, layout, { isFinal: true }), members));
