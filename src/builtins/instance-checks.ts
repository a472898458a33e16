import { functions } from "../runtime/define/builtin-function.ts";
import { isCallable } from "../runtime/special.ts";
import { isInstance, isSubclass } from "../types/type/instance-checks.ts";

export const instanceCheckFunctions = functions({
  callable: { signature: "obj, /", doc: "Whether the object can be called.", call: isCallable },
  isinstance: {
    signature: "obj, class_or_tuple, /",
    doc: "Whether the object is an instance of a class, or of any class in a tuple or a union.",
    call: isInstance,
  },
  issubclass: {
    signature: "cls, class_or_tuple, /",
    doc: "Whether cls is or derives from a class, or any class in a tuple or a union.",
    call: isSubclass,
  },
});
