/** Calls with `*args` or `**kwargs`. */
import { tryMerge } from "../../../../execution/sequences.ts";
import { callUnpacked } from "../../../../runtime/calls/forward.ts";
import { PyFunction } from "../../../../runtime/calls/function.ts";
import { str } from "../../../../runtime/conversions.ts";
import { PyDict } from "../../../../runtime/dict.ts";
import { typeError } from "../../../../runtime/exceptions/errors.ts";
import { collect, isIterable } from "../../../../runtime/iteration.ts";
import type { Value } from "../../../../runtime/object.ts";
import { callee } from "../../../../runtime/special.ts";
import { type PyList, PyTuple, strValue, typeName } from "../../../../runtime/values.ts";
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
  if (callable instanceof PyFunction && keywords?.keys.some((key) => key !== undefined && strValue(key) === undefined))
    throw typeError(`${callable.code.unit.name}() keywords must be strings`);
  return callUnpacked(callable, positional === undefined ? rest : positional.items.concat(rest), keywords);
}

/** `super()` finds no arguments for itself. */
export const callBareSuper = (callable: Value): Value => callee(callable).call();
