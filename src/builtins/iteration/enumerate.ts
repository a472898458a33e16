import { callShortcut } from "../../runtime/calls/construct.ts";
import { toIndex } from "../../runtime/conversions.ts";
import { iteratorMethods } from "../../runtime/define/methods.ts";
import { typeError } from "../../runtime/exceptions/errors.ts";
import { iterate } from "../../runtime/iteration.ts";
import { type Int, PyObject, type Value } from "../../runtime/object.ts";
import { endLike } from "../../runtime/stops.ts";
import { classFor, nativeType } from "../../runtime/type.ts";
import { None, PyTuple } from "../../runtime/values.ts";
import { classGetItem } from "../../types/alias/generic-alias.ts";
import { addInts } from "../../types/int/arithmetic.ts";
import { reduction } from "../../types/object/reduction.ts";

export class Enumerate extends PyObject {
  override second: Value = None;

  constructor(
    readonly source: PyObject,
    public count: Int,
  ) {
    super();
  }

  override next(): Value | undefined {
    const item = this.source.next();
    return item === undefined ? endLike(this, this.source) : new PyTuple([this.takeCount(), item]);
  }

  override nextPair(): Value | undefined {
    const item = this.source.next();
    if (item === undefined) return undefined;
    this.second = item;
    return this.takeCount();
  }

  private takeCount(): Int {
    const { count } = this;
    this.count = typeof count === "number" && count < Number.MAX_SAFE_INTEGER ? count + 1 : addInts(count, 1);
    return count;
  }
}
export const EnumerateType = nativeType("enumerate", Enumerate, {
  doc: "Pairs each item of an iterable with a count that begins at start.",
});

export const enumerateMethods = iteratorMethods(EnumerateType, {
  __new__: {
    signature: "iterable=?, start=0",
    keywordError: (name) => `'${name}' is an invalid keyword argument for enumerate()`,
    create(cls, iterable: Value | undefined, start) {
      if (iterable === undefined) throw typeError("enumerate() missing required argument 'iterable'");
      const count = toIndex(start);
      return new (classFor(cls, Enumerate))(iterate(iterable), count);
    },
  },
  __reduce__: {
    doc: "How to make the iterator again.",
    call: (self) => reduction(self.type, [self.source, self.count]),
  },
  __class_getitem__: classGetItem,
});

export const enumerateCall = callShortcut(EnumerateType, (inFull) => (...args) => {
  return args.length === 1 ? new Enumerate(iterate(args[0]), 0) : inFull(...args);
});
