/** `TypeAliasType` and `Generic`. */
import { callUnpacked } from "../../runtime/calls/forward.ts";
import { type Member, methods } from "../../runtime/define/methods.ts";
import type { PyDict } from "../../runtime/dict.ts";
import { typeError } from "../../runtime/exceptions/errors.ts";
import type { Value } from "../../runtime/object.ts";
import { EMPTY_TUPLE, PyTuple } from "../../runtime/values.ts";
import { PyGenericAlias, PyTypeAlias, TypeAliasType } from "../alias/layouts.ts";
import { unionOperators } from "../alias/union.ts";
import { readOnly, reducedToName } from "../object/arguments.ts";
import { textArgument } from "../str/arguments.ts";
import { asArguments } from "./intrinsics.ts";
import { GenericType } from "./layouts.ts";
import { callingModule, fromTyping } from "./library.ts";

function delegated(helper: string, doc: string): Member<unknown> {
  return {
    signature: "*args, **kwargs",
    doc,
    classCall: (cls, args: PyTuple, keywords: PyDict) =>
      callUnpacked(fromTyping(helper), [cls, ...args.items], keywords),
  };
}

export const genericTables = [
  methods(TypeAliasType, () => ({
    __new__: {
      signature: "name, value, *, type_params=()",
      create(_cls, name, value, parameters: Value = EMPTY_TUPLE) {
        const text = textArgument(name, "typealias() argument 'name'");
        if (!(parameters instanceof PyTuple)) throw typeError("type_params must be a tuple");
        return new PyTypeAlias(text, parameters, () => value, callingModule());
      },
    },
    __repr__: { call: ({ name }) => name },
    ...unionOperators,
    __getitem__: {
      call(alias, args) {
        if (alias.typeParameters.items.length === 0) throw typeError("Only generic type aliases are subscriptable");
        return new PyGenericAlias(alias, args);
      },
    },
    __reduce__: reducedToName(({ name }) => name),
    __name__: readOnly(({ name }) => name),
    __parameters__: { get: ({ typeParameters }) => asArguments(typeParameters) },
    __type_params__: { get: ({ typeParameters }) => typeParameters },
    __value__: { get: ({ value }) => value() },
    __module__: { get: ({ module }) => module },
  })),
  methods(GenericType, () => ({
    __class_getitem__: delegated("_generic_class_getitem", "The class with type arguments."),
    __init_subclass__: delegated("_generic_init_subclass", "Collects the type parameters of a subclass."),
    __module__: { value: "typing" },
  })),
];
