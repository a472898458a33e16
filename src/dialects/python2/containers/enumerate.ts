import { Enumerate, EnumerateType } from "../../../builtins/iteration/enumerate.ts";
import { toIndex } from "../../../runtime/conversions.ts";
import { methods } from "../../../runtime/define/methods.ts";
import { iterate } from "../../../runtime/iteration.ts";
import { classFor } from "../../../runtime/type.ts";

export const enumerateConstructor = methods(EnumerateType, {
  __new__: {
    signature: "sequence, start=0",
    create(cls, iterable, start) {
      const count = toIndex(start);
      return new (classFor(cls, Enumerate))(iterate(iterable), count);
    },
  },
});
