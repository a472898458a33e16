/** Asking an object how to make it again, and checking the answer. */

import { findAttribute, getAttribute } from "../../runtime/attributes/get.ts";
import { callUnpacked } from "../../runtime/calls/forward.ts";
import { PyDict } from "../../runtime/dict.ts";
import { attempt } from "../../runtime/exceptions/catching.ts";
import { KeyErrorType } from "../../runtime/exceptions/hierarchy.ts";
import type { Value } from "../../runtime/object.ts";
import { getItem } from "../../runtime/operators/items.ts";
import { callee, isCallable } from "../../runtime/special.ts";
import { PyType } from "../../runtime/type.ts";
import { EMPTY_TUPLE, None, PyTuple, tupleOf, typeName, typeOf } from "../../runtime/values.ts";
import { imported } from "../imported.ts";
import { libraryTable, Op, picklingError } from "./format.ts";

/** What the object's reducer gives, or undefined for a class that has none and so goes by its name. */
export function reduce(object: Value, protocol: number, ownTable: Value | undefined): Value | undefined {
  const type = typeOf(object);
  const registered =
    ownTable === undefined
      ? libraryTable("copyreg", "dispatch_table").get(type)
      : attempt(() => getItem(ownTable, type), KeyErrorType);
  if (registered !== undefined) return callee(registered).call(object);
  if (object instanceof PyType) return undefined;
  const extended = findAttribute(object, "__reduce_ex__");
  if (extended !== undefined) return callee(extended).call(protocol);
  const plain = findAttribute(object, "__reduce__");
  if (plain === undefined) throw picklingError(`Can't pickle '${type.displayName}' object`);
  return callee(plain).call();
}

export interface Reduction {
  readonly maker: Value;
  readonly args: PyTuple;
  readonly state: Value;
  readonly items: Value;
  readonly pairs: Value;
  readonly setState: Value;
}

const SUBJECT = "of the tuple returned by __reduce__ must be";

function checkIterator(part: Value, ordinal: string): void {
  if (part === None || typeOf(part).lookup("__next__") !== undefined) return;
  throw picklingError(`${ordinal} element ${SUBJECT} an iterator, not ${typeName(part)}`);
}

export function checkedReduction(result: Value): Reduction {
  if (!(result instanceof PyTuple)) throw picklingError("__reduce__ must return a string or tuple");
  const { length } = result.items;
  if (length < 2 || length > 6) throw picklingError("tuple returned by __reduce__ must contain 2 through 6 elements");
  const [maker, args, state = None, items = None, pairs = None, setState = None] = result.items;
  if (!isCallable(maker)) throw picklingError(`first item ${SUBJECT} callable`);
  if (!(args instanceof PyTuple)) throw picklingError(`second item ${SUBJECT} a tuple`);
  checkIterator(items, "fourth");
  checkIterator(pairs, "fifth");
  if (setState !== None && !isCallable(setState)) {
    throw picklingError(`sixth element ${SUBJECT} a function, not ${typeName(setState)}`);
  }
  return { maker, args, state, items, pairs, setState };
}

/** The values to write, and the opcode that makes an object of them. */
export type Creation = readonly [operands: readonly Value[], opcode: number];

function creationByNew(object: Value, { items }: PyTuple): Creation {
  const cls = items.at(0);
  if (cls === undefined) throw picklingError("__newobj__ arglist is empty");
  if (!(cls instanceof PyType)) throw picklingError("args[0] from __newobj__ args is not a type");
  if ((findAttribute(object, "__class__") ?? typeOf(object)) !== cls) {
    throw picklingError("args[0] from __newobj__ args has the wrong class");
  }
  return [[cls, tupleOf(items.slice(1))], Op.NEWOBJ];
}

function creationWithKeywords({ items }: PyTuple, protocol: number): Creation {
  if (items.length !== 3) {
    throw picklingError(`length of the NEWOBJ_EX argument tuple must be exactly 3, not ${items.length}`);
  }
  const [cls, args, keywords] = items;
  const fault = (ordinal: string, kind: string, given: Value): Value =>
    picklingError(`${ordinal} item from NEWOBJ_EX argument tuple must be a ${kind}, not ${typeName(given)}`);
  if (!(cls instanceof PyType)) throw fault("first", "class", cls);
  if (!(args instanceof PyTuple)) throw fault("second", "tuple", args);
  if (!(keywords instanceof PyDict)) throw fault("third", "dict", keywords);
  if (protocol >= 4) return [items, Op.NEWOBJ_EX];
  const call = callUnpacked(
    imported("functools", "partial"),
    [getAttribute(cls, "__new__"), cls, ...args.items],
    keywords,
  );
  return [[call, EMPTY_TUPLE], Op.REDUCE];
}

export function creationOf(object: Value, { maker, args }: Reduction, protocol: number): Creation {
  const name = protocol >= 2 ? findAttribute(maker, "__name__") : undefined;
  if (name === "__newobj__") return creationByNew(object, args);
  return name === "__newobj_ex__" ? creationWithKeywords(args, protocol) : [[maker, args], Op.REDUCE];
}
