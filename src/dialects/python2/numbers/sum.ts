/** `sum`, which in 2.7 is no more than adding from left to right. */
import { RunningTotal, sumAnything, sumSmallInts } from "../../../builtins/iteration/sum.ts";
import { functions } from "../../../runtime/define/builtin-function.ts";
import { isExactFloat } from "../../../runtime/exact.ts";
import { typeError } from "../../../runtime/exceptions/errors.ts";
import { pollInterrupt } from "../../../runtime/interrupts.ts";
import { iterate } from "../../../runtime/iteration.ts";
import type { PyObject, Value } from "../../../runtime/object.ts";
import { PyFloat, strValue } from "../../../runtime/values.ts";
import { nextFor } from "../../../types/generator/generator.ts";
import { exactItems } from "../../../types/sequence/collect.ts";
import { add } from "./operators.ts";

function sumIntegers(iterator: PyObject, start: number): Value {
  const running = new RunningTotal(start);
  for (let item = nextFor(iterator, running); item !== undefined; item = nextFor(iterator, running)) {
    if (!running.absorb(item)) return sumRest(iterator, add(running.total, item));
    pollInterrupt();
  }
  return running.total;
}

function sumFloats(iterator: PyObject, start: number): Value {
  let total = start;
  for (let item = iterator.next(); item !== undefined; item = iterator.next()) {
    if (isExactFloat(item)) total += item.value;
    else if (typeof item === "number") total += item;
    else return sumAnything(iterator, add(new PyFloat(total), item), add);
    pollInterrupt();
  }
  return new PyFloat(total);
}

function sumRest(iterator: PyObject, start: Value): Value {
  return isExactFloat(start) ? sumFloats(iterator, start.value) : sumAnything(iterator, start, add);
}

function sum(iterable: Value, start: Value): Value {
  if (typeof start === "number") {
    const items = exactItems(iterable);
    return (items === undefined ? undefined : sumSmallInts(items, start)) ?? sumIntegers(iterate(iterable), start);
  }
  const iterator = iterate(iterable);
  if (strValue(start) !== undefined) throw typeError("sum() can't sum strings [use ''.join(seq) instead]");
  return sumRest(iterator, start);
}

export const sumFunctions = functions({
  sum: { signature: "sequence, start=0, /", doc: "The start plus every item of an iterable.", call: sum },
});
