/** Finding the type variables in the arguments of an alias or a union, and replacing them. */
import { findAttribute } from "../../runtime/attributes/get.ts";
import { isTrue, repr } from "../../runtime/conversions.ts";
import { typeError } from "../../runtime/exceptions/errors.ts";
import type { Value } from "../../runtime/object.ts";
import { getItem } from "../../runtime/operators/items.ts";
import { callee } from "../../runtime/special.ts";
import { PyType } from "../../runtime/type.ts";
import { Ellipsis, None, PyTuple, tupleOf, typeOf } from "../../runtime/values.ts";
import type { PyGenericAlias, PyUnion } from "./layouts.ts";

type Generic = PyGenericAlias | PyUnion;
type Bindings = ReadonlyMap<Value, Value>;

function itemsOf(value: Value): readonly Value[] {
  return value instanceof PyTuple ? value.items : [value];
}

function nestedParameters(argument: Value): readonly Value[] {
  const parameters = findAttribute(argument, "__parameters__");
  return parameters instanceof PyTuple ? parameters.items : [];
}

function parametersIn(argument: Value): readonly Value[] {
  if (argument instanceof PyType) return [];
  return findAttribute(argument, "__typing_subst__") === undefined ? nestedParameters(argument) : [argument];
}

export function parametersOf(generic: Generic): PyTuple {
  generic.parameters ??= tupleOf([...new Set(generic.args.items.flatMap(parametersIn))]);
  return generic.parameters;
}

/** `*tuple[int, str]` stands for two arguments, but `*tuple[int, ...]` stays one. */
function spreadFixedTuple(argument: Value): readonly Value[] {
  const inner = argument instanceof PyType ? undefined : findAttribute(argument, "__typing_unpacked_tuple_args__");
  return inner instanceof PyTuple && inner.items.at(-1) !== Ellipsis ? inner.items : [argument];
}

function bind(generic: Generic, subscript: Value): Bindings {
  const parameters = parametersOf(generic).items;
  if (parameters.length === 0) throw typeError(`${repr(generic)} is not a generic class`);
  let given: readonly Value[] = itemsOf(subscript).flatMap(spreadFixedTuple);
  for (const parameter of parameters) {
    const prepare = findAttribute(parameter, "__typing_prepare_subst__") ?? None;
    if (prepare !== None) given = itemsOf(callee(prepare).call(generic, tupleOf(given)));
  }
  if (given.length !== parameters.length) {
    const amount = given.length > parameters.length ? "many" : "few";
    throw typeError(
      `Too ${amount} arguments for ${repr(generic)}; actual ${given.length}, expected ${parameters.length}`,
    );
  }
  return new Map(parameters.map((parameter, index) => [parameter, given[index]]));
}

function substituteInside(argument: Value, bindings: Bindings): Value {
  const parameters = nestedParameters(argument);
  if (parameters.length === 0) return argument;
  const replacements = parameters.flatMap((parameter) => {
    const bound = bindings.get(parameter) ?? parameter;
    const isVariadic = typeOf(parameter).lookup("__iter__") !== undefined;
    return isVariadic ? itemsOf(bound) : [bound];
  });
  return getItem(argument, tupleOf(replacements));
}

/** The arguments of `generic[subscript]`. */
export function substitute(generic: Generic, subscript: Value): Value[] {
  const bindings = bind(generic, subscript);
  return generic.args.items.flatMap((argument) => {
    if (argument instanceof PyType) return [argument];
    const isSpread = isTrue(findAttribute(argument, "__typing_is_unpacked_typevartuple__") ?? false);
    const replace = findAttribute(argument, "__typing_subst__");
    const result =
      replace === undefined
        ? substituteInside(argument, bindings)
        : callee(replace).call(bindings.get(argument) ?? argument);
    return isSpread ? itemsOf(result) : [result];
  });
}
