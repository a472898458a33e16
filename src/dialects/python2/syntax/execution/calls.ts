/** Calls with `*args` or `**kwargs`. */
import { tryMerge } from "../../../../execution/sequences.ts";
import { callUnpacked } from "../../../../runtime/calls/forward.ts";
import { PyFunction } from "../../../../runtime/calls/function.ts";
import { str } from "../../../../runtime/conversions.ts";
import { BuiltinCallable } from "../../../../runtime/define/builtin-function.ts";
import { DictType, PyDict } from "../../../../runtime/dict.ts";
import { typeError } from "../../../../runtime/exceptions/errors.ts";
import { collect, isIterable } from "../../../../runtime/iteration.ts";
import type { Value } from "../../../../runtime/object.ts";
import { callee, PyMethod } from "../../../../runtime/special.ts";
import { PyType } from "../../../../runtime/type.ts";
import { type PyList, PyTuple, strValue, typeName } from "../../../../runtime/values.ts";
import { mergeMapping } from "../../../../types/dict/update.ts";
import { describeCallable } from "../../objects/call-errors.ts";

function mappingArgument(callable: Value, mapping: Value): PyDict {
  if (mapping instanceof PyDict) return mapping;
  const dict = new PyDict();
  if (tryMerge(dict, mapping)) return dict;
  throw typeError(`${describeCallable(callable)} argument after ** must be a mapping, not ${typeName(mapping)}`);
}

function sequenceArgument(callable: Value, sequence: Value): readonly Value[] {
  if (sequence instanceof PyTuple) return sequence.items;
  if (isIterable(sequence)) return collect(sequence);
  throw typeError(`${describeCallable(callable)} argument after * must be an iterable, not ${typeName(sequence)}`);
}

/** The named arguments are added from the last to the first, which can show in the order of the callee's dict. */
function withNamed(callable: Value, given: PyDict | undefined, named: readonly Value[]): PyDict {
  const keywords = new PyDict();
  if (given !== undefined) keywords.copyFrom(given);
  for (let index = named.length - 2; index >= 0; index -= 2) {
    const name = named[index];
    if (keywords.has(name))
      throw typeError(`${describeCallable(callable)} got multiple values for keyword argument '${str(name)}'`);
    keywords.set(name, named[index + 1]);
  }
  return keywords;
}

/** The dict that a call fills from its keywords, once it has been made without them. */
function dictFilledBy(callable: Value, args: readonly Value[]): { dict: Value; result: Value } | undefined {
  if (
    callable instanceof PyType &&
    callable.isSubtypeOf(DictType) &&
    !(callable.lookup("__init__") instanceof PyFunction)
  ) {
    const dict = callUnpacked(callable, args);
    return { dict, result: dict };
  }
  const isUpdate = callable instanceof BuiltinCallable && ["update", "__init__"].includes(callable.builtin.ownName);
  return isUpdate && callable.self instanceof PyDict
    ? { dict: callable.self, result: callUnpacked(callable, args) }
    : undefined;
}

/** Only a Python function checks that keywords are strings, which is why `dict(a, **b)` can merge any two dicts. */
function callWithAnyKeys(callable: Value, args: readonly Value[], keywords: PyDict): Value {
  const target = callable instanceof PyMethod ? callable.target : callable;
  if (target instanceof PyFunction) throw typeError(`${target.code.unit.name}() keywords must be strings`);
  const filled = dictFilledBy(callable, args);
  if (filled?.dict instanceof PyDict) {
    mergeMapping(filled.dict, keywords);
    return filled.result;
  }
  const isFormat = callable instanceof BuiltinCallable && callable.builtin.ownName === "format";
  const named = new PyDict();
  keywords.forEach((key, value) => {
    if (!isFormat || strValue(key) !== undefined) named.set(key, value);
  });
  return callUnpacked(callable, args, named);
}

/** `named` holds each keyword and then its value. */
export function callWithExtras(
  callable: Value,
  positional: PyList | undefined,
  named: readonly Value[] | undefined,
  sequence: Value | undefined,
  mapping: Value | undefined,
): Value {
  const given = mapping === undefined ? undefined : mappingArgument(callable, mapping);
  const rest = sequence === undefined ? [] : sequenceArgument(callable, sequence);
  const keywords = named === undefined ? given : withNamed(callable, given, named);
  const args = positional === undefined ? rest : positional.items.concat(rest);
  const hasOtherKeys = keywords?.keys.some((key) => key !== undefined && strValue(key) === undefined);
  return keywords && hasOtherKeys ? callWithAnyKeys(callable, args, keywords) : callUnpacked(callable, args, keywords);
}

/** `super()` finds no arguments for itself. */
export const callBareSuper = (callable: Value): Value => callee(callable).call();
