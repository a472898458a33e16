import { callUnpacked } from "../../runtime/calls/forward.ts";
import { builtinFunction } from "../../runtime/define/builtin-function.ts";
import { comparisons, methods } from "../../runtime/define/methods.ts";
import type { PyDict } from "../../runtime/dict.ts";
import { attributeError, typeError } from "../../runtime/exceptions/errors.ts";
import { NO_KEYWORDS, PyObject, type Value } from "../../runtime/object.ts";
import { type Comparison, compare } from "../../runtime/operators/compare.ts";
import { callee } from "../../runtime/special.ts";
import { nativeType } from "../../runtime/type.ts";
import { None, type PyTuple } from "../../runtime/values.ts";

/** What `cmp_to_key` gives, and also what calling that gives. */
export class KeyWrapper extends PyObject {
  constructor(
    readonly comparer: Value,
    public item: Value | undefined,
  ) {
    super();
  }

  override call(...args: Value[]): Value {
    return args.length === 1 ? new KeyWrapper(this.comparer, args[0]) : this.callWith(args, NO_KEYWORDS);
  }
}
const KeyWrapperType = nativeType("KeyWrapper", KeyWrapper, { module: "functools", isFinal: true });

function compareKeys(operator: Comparison, self: KeyWrapper, other: Value): Value {
  if (!(other instanceof KeyWrapper)) throw typeError("other argument must be K instance");
  if (self.item === undefined || other.item === undefined) throw attributeError("object");
  return compare(operator, callee(self.comparer).call(self.item, other.item), 0);
}

export const keyWrapperMethods = methods(KeyWrapperType, () => {
  const wrap = builtinFunction("K", { signature: "obj", doc: "Wraps an item.", call: (item) => item });
  return {
    __call__: {
      call: (self, args: PyTuple, keywords: PyDict) =>
        new KeyWrapper(self.comparer, callUnpacked(wrap, args.items, keywords)),
    },
    ...comparisons(compareKeys),
    __hash__: { value: None },
    __text_signature__: { get: () => "(obj)" },
    obj: {
      isMember: true,
      doc: "The item that is compared.",
      get: (self) => self.item ?? None,
      set(self, item) {
        self.item = item;
      },
    },
  };
});
