import { repr } from "../../runtime/conversions.ts";
import { methods } from "../../runtime/define/methods.ts";
import { attributeError, indexError, typeError } from "../../runtime/exceptions/errors.ts";
import type { Value } from "../../runtime/object.ts";
import { NativeDescriptor } from "../../runtime/special.ts";
import { nativeType } from "../../runtime/type.ts";
import { None, PyTuple, typeName } from "../../runtime/values.ts";
import { toCSize } from "../../runtime/words.ts";
import { reduction } from "../../types/object/reduction.ts";

/** A field of a named tuple. */
class TupleGetter extends NativeDescriptor {
  constructor(
    readonly index: number,
    public doc: Value,
  ) {
    super();
  }

  override get(instance: Value | undefined): Value {
    if (instance === undefined) return this;
    if (!(instance instanceof PyTuple)) {
      const subject = `descriptor for index '${this.index}' for tuple subclasses`;
      throw typeError(`${subject} doesn't apply to '${typeName(instance)}' object`);
    }
    const item: Value | undefined = instance.items[this.index];
    if (item === undefined) throw indexError("tuple index out of range");
    return item;
  }
}
export const TupleGetterType = nativeType("_tuplegetter", TupleGetter, { module: "collections", isFinal: true });

export const tupleGetterMethods = methods(TupleGetterType, {
  __new__: { signature: "index, doc, /", create: (_cls, index, doc) => new TupleGetter(toCSize(index), doc) },
  __get__: { call: (self, instance) => self.get(instance === None ? undefined : instance) },
  __set__: {
    call() {
      throw attributeError("can't set attribute");
    },
  },
  __delete__: {
    call() {
      throw attributeError("can't delete attribute");
    },
  },
  __repr__: { call: (self) => `_tuplegetter(${self.index}, ${repr(self.doc)})` },
  __reduce__: { doc: "How to make the field again.", call: (self) => reduction(self.type, [self.index, self.doc]) },
  __doc__: {
    isMember: true,
    get: (self) => self.doc,
    set(self, doc) {
      self.doc = doc ?? None;
    },
  },
});
