/**
 * `sum` goes through up to three stages and never back: 64-bit integers, then floats, then anything.
 * The stages can be seen, since only the second makes up for rounding errors.
 */

import { fitsInWord } from "../../runtime/conversions.ts";
import { functions } from "../../runtime/define/builtin-function.ts";
import { isExactFloat } from "../../runtime/exact.ts";
import { typeError } from "../../runtime/exceptions/errors.ts";
import { pollInterrupt } from "../../runtime/interrupts.ts";
import { iterate } from "../../runtime/iteration.ts";
import type { Int, PyObject, Value } from "../../runtime/object.ts";
import { ADD, binaryOperation } from "../../runtime/operators/binary.ts";
import { intValue, PyBytes, PyFloat, strValue } from "../../runtime/values.ts";
import { PyByteArray } from "../../types/bytearray/bytearray.ts";
import { nextFor } from "../../types/generator/generator.ts";
import type { Consumer } from "../../types/generator/resumable.ts";
import { addInts } from "../../types/int/arithmetic.ts";
import { exactItems } from "../../types/sequence/collect.ts";

/** The value of `left + right`. */
export function addValues(left: Value, right: Value): Value {
  if (typeof left === "object") return left.op$add(right);
  if (typeof left === "number" && isExactFloat(right)) return new PyFloat(left + right.value);
  if (typeof left === "string" || typeof right === "string") {
    if (typeof left === "string" && typeof right === "string") return left + right;
  } else if (typeof left !== "boolean" && typeof right !== "boolean" && typeof right !== "object") {
    return addInts(left, right);
  }
  return binaryOperation(ADD, left, right);
}

/** The sum of an array, if it has only integers and every step is exact in a double. */
export function sumSmallInts(items: readonly Value[], start: number): number | undefined {
  let total = start;
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    if (typeof item !== "number") return undefined;
    total += item;
    if (Math.abs(total) > Number.MAX_SAFE_INTEGER) return undefined;
  }
  return total;
}

export class RunningTotal implements Consumer {
  constructor(public total: Int) {}

  absorb(item: Value): boolean {
    const addend = typeof item === "boolean" ? Number(item) : item;
    if (
      typeof addend !== "number" ||
      typeof this.total !== "number" ||
      Math.abs(this.total + addend) > Number.MAX_SAFE_INTEGER
    )
      return false;
    this.total += addend;
    return true;
  }
}

function sumWords(iterator: PyObject, start: Int): Value {
  const running = new RunningTotal(start);
  for (let item = nextFor(iterator, running); item !== undefined; item = nextFor(iterator, running)) {
    const addend = typeof item === "boolean" ? Number(item) : item;
    if (typeof addend === "object" || typeof addend === "string")
      return sumRest(iterator, addValues(running.total, item));
    running.total = addInts(running.total, addend);
    if (!fitsInWord(running.total) || !fitsInWord(addend)) return sumRest(iterator, running.total);
    pollInterrupt();
  }
  return running.total;
}

/** Neumaier's summation: what each addition rounds away is added up apart, and put back at the end. */
function sumFloats(iterator: PyObject, start: number): Value {
  let total = start;
  let lost = 0;
  let item = iterator.next();
  for (; item !== undefined; item = iterator.next()) {
    if (isExactFloat(item)) {
      const addend = item.value;
      const rounded = total + addend;
      lost += Math.abs(total) >= Math.abs(addend) ? total - rounded + addend : addend - rounded + total;
      total = rounded;
    } else {
      const integer = intValue(item);
      if (integer === undefined || !fitsInWord(integer)) break;
      total += Number(integer);
    }
    pollInterrupt();
  }
  const result = new PyFloat(lost !== 0 && Number.isFinite(lost) ? total + lost : total);
  return item === undefined ? result : sumAnything(iterator, addValues(result, item));
}

/** Adds the remaining items one by one, with a dialect's own `+`. */
export function sumAnything(iterator: PyObject, start: Value, add = addValues): Value {
  let total = start;
  for (let item = iterator.next(); item !== undefined; item = iterator.next()) {
    total = add(total, item);
    pollInterrupt();
  }
  return total;
}

function sumRest(iterator: PyObject, start: Value): Value {
  return isExactFloat(start) ? sumFloats(iterator, start.value) : sumAnything(iterator, start);
}

function sum(iterable: Value, start: Value): Value {
  if (typeof start === "number") {
    const items = exactItems(iterable);
    return (items === undefined ? undefined : sumSmallInts(items, start)) ?? sumWords(iterate(iterable), start);
  }
  const iterator = iterate(iterable);
  if (strValue(start) !== undefined) throw typeError("sum() can't sum strings [use ''.join(seq) instead]");
  if (start instanceof PyBytes) throw typeError("sum() can't sum bytes [use b''.join(seq) instead]");
  if (start instanceof PyByteArray) throw typeError("sum() can't sum bytearray [use b''.join(seq) instead]");
  return typeof start === "bigint" && fitsInWord(start) ? sumWords(iterator, start) : sumRest(iterator, start);
}

export const sumFunctions = functions({
  sum: { signature: "iterable, /, start=0", doc: "The start plus every item of an iterable.", call: sum },
});
