import { attempt } from "../../runtime/exceptions/catching.ts";
import { typeError } from "../../runtime/exceptions/errors.ts";
import { TypeErrorType } from "../../runtime/exceptions/hierarchy.ts";
import { pollInterrupt } from "../../runtime/interrupts.ts";
import { iterate } from "../../runtime/iteration.ts";
import type { Value } from "../../runtime/object.ts";
import { callee } from "../../runtime/special.ts";

export function reduce(combine: Value, iterable: Value, initial?: Value): Value {
  const iterator = attempt(() => iterate(iterable), TypeErrorType);
  if (iterator === undefined) throw typeError("reduce() arg 2 must support iteration");
  let total = initial ?? iterator.next();
  if (total === undefined) throw typeError("reduce() of empty iterable with no initial value");
  const target = callee(combine);
  for (let item = iterator.next(); item !== undefined; item = iterator.next()) {
    total = target.call(total, item);
    pollInterrupt();
  }
  return total;
}
