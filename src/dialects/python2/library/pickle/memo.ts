import { dictOf, type PyDict } from "../../../../runtime/dict.ts";
import type { Value } from "../../../../runtime/object.ts";
import { getItem } from "../../../../runtime/operators/items.ts";
import { tupleOf } from "../../../../runtime/values.ts";
import { idOf } from "../../../../types/object/identity.ts";
import { sizeArgument } from "../../arguments/integers.ts";
/** The objects that a pickler has written, by number. It becomes a real dict only if a program asks for it. */

export class Memo {
  private readonly numbers = new Map<Value, number>();
  private dict: PyDict | undefined = undefined;

  find(object: Value): number | undefined {
    if (this.dict === undefined) return this.numbers.get(object);
    const entry = this.dict.get(idOf(object));
    return entry === undefined ? undefined : sizeArgument(getItem(entry, 0));
  }

  /** Gives the object's number. They count from 1. */
  add(object: Value): number {
    const number = (this.dict ?? this.numbers).size + 1;
    if (this.dict === undefined) this.numbers.set(object, number);
    else this.dict.set(idOf(object), tupleOf([number, object]));
    return number;
  }

  clear(): void {
    (this.dict ?? this.numbers).clear();
  }

  asDict(): PyDict {
    return (
      this.dict ??
      this.replace(dictOf([...this.numbers].map(([object, number]) => [idOf(object), tupleOf([number, object])])))
    );
  }

  replace(dict: PyDict): PyDict {
    this.numbers.clear();
    this.dict = dict;
    return dict;
  }
}
