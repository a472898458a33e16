/** Failing without a JavaScript `throw`, where 2.7 fails on other inputs. */
import * as shared from "../../../../execution/failures.ts";
import type { Value } from "../../../../runtime/object.ts";
import { IntType } from "../../../../runtime/values.ts";
import { invalidInteger, tryParseInteger } from "../../numbers/parse.ts";

export function tryCall(callable: Value, argument: Value): Value | undefined {
  if (callable !== IntType || typeof argument !== "string") return shared.tryCall(callable, argument);
  const value = tryParseInteger(argument, 10, "int");
  if (value !== undefined) return value;
  return argument.includes("\0") ? IntType.call(argument) : shared.fail(invalidInteger(argument, 10, "int"));
}
