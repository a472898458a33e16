import { Partial, PartialType, partialMethods } from "../../../../modules/functools/partial.ts";
import { methods, withoutMembers } from "../../../../runtime/define/methods.ts";
import type { NativeModule } from "../../../../runtime/define/native-module.ts";
import type { PyDict } from "../../../../runtime/dict.ts";
import { typeError } from "../../../../runtime/exceptions/errors.ts";
import { isCallable } from "../../../../runtime/special.ts";
import { classFor } from "../../../../runtime/type.ts";
import type { PyTuple } from "../../../../runtime/values.ts";
import { copyDict } from "../../../../types/dict/update.ts";
import { reduceFunction } from "../builtins.ts";

export const functools: NativeModule = {
  name: "_functools",
  doc: "The native parts of functools.",
  functions: { reduce: reduceFunction },
  tables: [
    partialMethods,
    withoutMembers(PartialType, "__repr__", "__get__", "__class_getitem__"),
    methods(PartialType, {
      // A partial of a partial is not flattened.
      __new__: {
        signature: "func, /, *args, **keywords",
        arityError: () => "type 'partial' takes at least one argument",
        create(cls, target, args: PyTuple, keywords: PyDict) {
          if (!isCallable(target)) throw typeError("the first argument must be callable");
          return new (classFor(cls, Partial))(target, args, copyDict(keywords));
        },
      },
    }),
  ],
  values: () => ({ partial: PartialType }),
};
