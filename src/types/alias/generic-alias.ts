import { findOnInstance, getAttribute } from "../../runtime/attributes/get.ts";
import { setAttribute } from "../../runtime/attributes/set.ts";
import { callUnpacked } from "../../runtime/calls/forward.ts";
import { comparisons, iteratorMethods, type Member, methods } from "../../runtime/define/methods.ts";
import type { PyDict } from "../../runtime/dict.ts";
import { attempt } from "../../runtime/exceptions/catching.ts";
import { typeError } from "../../runtime/exceptions/errors.ts";
import { AttributeErrorType, TypeErrorType } from "../../runtime/exceptions/hierarchy.ts";
import { hashOf, wholeHash } from "../../runtime/hash.ts";
import { PyObject, type Value } from "../../runtime/object.ts";
import { binaryOperation, XOR } from "../../runtime/operators/binary.ts";
import { sameOrEqual } from "../../runtime/operators/compare.ts";
import { classFor, nativeType } from "../../runtime/type.ts";
import { ListType, None, NotImplemented, PyList, PyTuple, TupleType, tupleOf } from "../../runtime/values.ts";
import { equalityOnly, readOnly } from "../object/arguments.ts";
import { dirOf } from "../object/directory.ts";
import { builtinNamed } from "../object/reduction.ts";
import { reduceMember } from "../sequence/iterator-members.ts";
import { describeType } from "./describe.ts";
import { GenericAliasType, PyGenericAlias } from "./layouts.ts";
import { parametersOf, substitute } from "./parameters.ts";
import { unionOperators } from "./union.ts";

/** The `__class_getitem__` of a built-in container. */
export const classGetItem: Member<unknown> = {
  signature: "object, /",
  doc: "The class with type arguments, for use in annotations.",
  classCall: (cls, args) => new PyGenericAlias(cls, args),
};

/** Every other attribute is the origin's. */
const OWN_ATTRIBUTES = [
  "__class__",
  "__bases__",
  "__origin__",
  "__args__",
  "__unpacked__",
  "__parameters__",
  "__typing_unpacked_tuple_args__",
  "__mro_entries__",
  "__reduce_ex__",
  "__reduce__",
  "__copy__",
  "__deepcopy__",
];

/** Yields the alias once, starred. This is what `*tuple[int]` unpacks. */
class AliasIterator extends PyObject {
  constructor(public alias: PyGenericAlias | undefined) {
    super();
  }
  override next(): Value | undefined {
    const { alias } = this;
    this.alias = undefined;
    return alias && new PyGenericAlias(alias.origin, alias.args, true);
  }
}
const AliasIteratorType = nativeType("generic_alias_iterator", AliasIterator, { isFinal: true });

export const aliasIteratorMethods = iteratorMethods(AliasIteratorType, {
  __reduce__: reduceMember("iter", ({ alias }) => [alias ?? tupleOf([])]),
});

function describeArgument(argument: Value): string {
  const isList = argument instanceof PyList && argument.type === ListType;
  return isList ? `[${argument.items.map(describeType).join(", ")}]` : describeType(argument);
}

function describeAlias({ origin, args, isUnpacked }: PyGenericAlias): string {
  const inside = args.items.length === 0 ? "()" : args.items.map(describeArgument).join(", ");
  return `${isUnpacked ? "*" : ""}${describeType(origin)}[${inside}]`;
}

function areEqual(one: PyGenericAlias, other: PyGenericAlias): boolean {
  return (
    one.isUnpacked === other.isUnpacked && sameOrEqual(one.origin, other.origin) && sameOrEqual(one.args, other.args)
  );
}

function instantiate(alias: PyGenericAlias, args: PyTuple, keywords: PyDict): Value {
  const instance = callUnpacked(alias.origin, args.items, keywords);
  attempt(() => attempt(() => setAttribute(instance, "__orig_class__", alias), AttributeErrorType), TypeErrorType);
  return instance;
}

function refusedCheck(name: string): Member<PyGenericAlias> {
  return {
    signature: "object, /",
    doc: `Raises TypeError, since ${name} cannot check type arguments.`,
    call() {
      throw typeError(`${name}() argument 2 cannot be a parameterized generic`);
    },
  };
}

export const genericAliasMethods = methods(GenericAliasType, () => ({
  __new__: {
    signature: "origin, args, /",
    create: (cls, origin, args) => new (classFor(cls, PyGenericAlias))(origin, args),
  },
  __repr__: { call: describeAlias },
  __hash__: { call: ({ origin, args }) => binaryOperation(XOR, wholeHash(hashOf(origin)), wholeHash(hashOf(args))) },
  __call__: { call: instantiate },
  __getattribute__: {
    find: (alias, name) =>
      OWN_ATTRIBUTES.includes(name) ? findOnInstance(alias, name) : getAttribute(alias.origin, name),
  },
  ...comparisons<PyGenericAlias>((operator, alias, other) =>
    other instanceof PyGenericAlias ? equalityOnly(operator, () => areEqual(alias, other)) : NotImplemented,
  ),
  __iter__: { call: (alias) => new AliasIterator(alias) },
  ...unionOperators,
  __getitem__: {
    call: (alias, subscript) =>
      new PyGenericAlias(alias.origin, tupleOf(substitute(alias, subscript)), alias.isUnpacked),
  },
  __mro_entries__: {
    signature: "bases, /",
    doc: "The origin, which stands for the alias among the bases of a class.",
    call: (alias) => new PyTuple([alias.origin]),
  },
  __instancecheck__: refusedCheck("isinstance"),
  __subclasscheck__: refusedCheck("issubclass"),
  __reduce__: {
    doc: "How to rebuild the alias, for pickle.",
    call({ type, origin, args, isUnpacked }) {
      if (!isUnpacked) return new PyTuple([type, new PyTuple([origin, args])]);
      return new PyTuple([builtinNamed("next"), new PyTuple([new AliasIterator(new PyGenericAlias(origin, args))])]);
    },
  },
  __dir__: {
    doc: "The names of the attributes of the alias and its origin.",
    call: (alias) => new PyList([...new Set([...dirOf(alias.origin).items, ...OWN_ATTRIBUTES])]),
  },
  __origin__: readOnly((alias) => alias.origin),
  __args__: readOnly((alias) => alias.args),
  __unpacked__: readOnly((alias) => alias.isUnpacked),
  __parameters__: { doc: "The type variables in the arguments.", get: parametersOf },
  __typing_unpacked_tuple_args__: {
    get: (alias) => (alias.isUnpacked && alias.origin === TupleType ? alias.args : None),
  },
}));
