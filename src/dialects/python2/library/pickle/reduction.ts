import { findAttribute, getAttribute } from "../../../../runtime/attributes/get.ts";
import { str } from "../../../../runtime/conversions.ts";
import { newError } from "../../../../runtime/exceptions/errors.ts";
import type { Value } from "../../../../runtime/object.ts";
import { callee } from "../../../../runtime/special.ts";
import { PyType } from "../../../../runtime/type.ts";
import { None, PyTuple, reportedTypeOf, typeName, typeOf } from "../../../../runtime/values.ts";
import { byteStringValue } from "../../text/unicode.ts";
import { picklingError, registry, UnpickleableErrorType } from "./format.ts";

export interface Reduction {
  readonly maker: Value;
  readonly args: PyTuple;
  readonly state: Value;
  readonly items: Value;
  readonly pairs: Value;
}

function checked(result: Value, reducer: Value): Reduction | string {
  const name = byteStringValue(result);
  if (name !== undefined) return name;
  const fault = (part: string, complaint: string): Value =>
    picklingError(`${part} returned by ${str(reducer)} must ${complaint}`);
  if (!(result instanceof PyTuple)) throw fault("Value", "be string or tuple");
  if (result.items.length < 2 || result.items.length > 5) throw fault("tuple", "contain 2 through 5 elements");
  const [maker, args, state = None, items = None, pairs = None] = result.items;
  if (!(args instanceof PyTuple)) throw fault("Second element of tuple", "be a tuple");
  for (const [ordinal, part] of [["Fourth", items] as const, ["Fifth", pairs] as const]) {
    if (part !== None && typeOf(part).lookup("next") === undefined) {
      throw fault(`${ordinal} element of tuple`, `be an iterator, not ${typeName(part)}`);
    }
  }
  return { maker, args, state, items, pairs };
}

/** A string is the global name of the object. */
export function reduce(object: Value, protocol: number): Reduction | string {
  const registered = registry("dispatch_table").get(reportedTypeOf(object));
  if (registered !== undefined) return checked(callee(registered).call(object), registered);
  if (object instanceof PyType) return str(getAttribute(object, "__name__"));
  const extended = findAttribute(object, "__reduce_ex__");
  if (extended !== undefined) return checked(callee(extended).call(protocol), extended);
  const plain = findAttribute(object, "__reduce__");
  if (plain === undefined) throw newError(UnpickleableErrorType, object);
  return checked(callee(plain).call(), plain);
}

/** The class of a reduction that only calls `__new__`, for which protocol 2 has an opcode. */
export function classToCreate(object: Value, { maker, args }: Reduction): Value | undefined {
  if (findAttribute(maker, "__name__") !== "__newobj__") return undefined;
  const cls = args.items.at(0);
  if (cls === undefined) throw picklingError("__newobj__ arglist is empty");
  if (findAttribute(cls, "__new__") === undefined) throw picklingError("args[0] from __newobj__ args has no __new__");
  if (findAttribute(object, "__class__") !== cls)
    throw picklingError("args[0] from __newobj__ args has the wrong class");
  return cls;
}
