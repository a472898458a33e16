import { findOnInstance } from "../../runtime/attributes/get.ts";
import { comparisons, type Members, methods } from "../../runtime/define/methods.ts";
import { hashOf, wholeHash } from "../../runtime/hash.ts";
import type { Value } from "../../runtime/object.ts";
import { binaryOperation, OR } from "../../runtime/operators/binary.ts";
import { isEqual } from "../../runtime/operators/compare.ts";
import { PyType } from "../../runtime/type.ts";
import { None, NoneType, NotImplemented, PyTuple } from "../../runtime/values.ts";
import { equalityOnly, readOnly } from "../object/arguments.ts";
import { frozenSetOf } from "../set/set.ts";
import { describeType } from "./describe.ts";
import { PyGenericAlias, PyTypeAlias, PyUnion, UnionType } from "./layouts.ts";
import { parametersOf, substitute } from "./parameters.ts";

function choicesOf(operand: Value): readonly Value[] | undefined {
  if (operand === None) return [NoneType];
  if (operand instanceof PyUnion) return operand.args.items;
  const isType = operand instanceof PyType || operand instanceof PyGenericAlias || operand instanceof PyTypeAlias;
  return isType ? [operand] : undefined;
}

function isSameChoice(one: Value, other: Value): boolean {
  return one === other || (one instanceof PyGenericAlias && other instanceof PyGenericAlias && isEqual(one, other));
}

function unite(left: Value, right: Value): Value {
  const [first, second] = [choicesOf(left), choicesOf(right)];
  if (first === undefined || second === undefined) return NotImplemented;
  const added = second.filter((choice) => !first.some((present) => isSameChoice(present, choice)));
  return added.length === 0 ? left : new PyUnion(new PyTuple([...first, ...added]));
}

/** `|` for everything that can be part of a union. */
export const unionOperators: Members<Value> = {
  __or__: { call: unite },
  __ror__: { call: (self, other) => unite(other, self) },
};

function choiceSet(union: PyUnion): Value {
  return frozenSetOf(union.args.items.slice());
}

export const unionMethods = methods(UnionType, () => ({
  __repr__: {
    call: ({ args }) => args.items.map((type) => (type === NoneType ? "None" : describeType(type))).join(" | "),
  },
  __hash__: { call: (union) => wholeHash(hashOf(choiceSet(union))) },
  __getattribute__: { find: (union, name) => (name === "__module__" ? UnionType.module : findOnInstance(union, name)) },
  ...comparisons<PyUnion>((operator, union, other) =>
    other instanceof PyUnion
      ? equalityOnly(operator, () => isEqual(choiceSet(union), choiceSet(other)))
      : NotImplemented,
  ),
  ...unionOperators,
  __getitem__: {
    call: (union, subscript) => substitute(union, subscript).reduce((all, choice) => binaryOperation(OR, all, choice)),
  },
  __args__: readOnly((union) => union.args),
  __parameters__: { doc: "The type variables in the union.", get: parametersOf },
}));
