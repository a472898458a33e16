/** Checking arguments in the ways, and in the words, that many of CPython's C functions share. */
import { repr, str } from "../runtime/conversions.ts";
import type { PyDict } from "../runtime/dict.ts";
import { overflowError } from "../runtime/exceptions/errors.ts";
import type { Int, Value } from "../runtime/object.ts";
import { PyComplex } from "../types/complex/complex.ts";

/** The middle of a complaint about a count, as in "takes at most 2 arguments (3 given)". */
export function takesBetween(least: number, most: number, given: number): string {
  const expected = given < least ? least : most;
  const bound = least === most ? "exactly" : given < least ? "at least" : "at most";
  return `takes ${bound} ${expected} argument${expected === 1 ? "" : "s"} (${given} given)`;
}

/** The `arityError` of a function that takes from `least` to `most` arguments, all by position. */
export function arity(name: string, least: number, most = least): (given: number) => string {
  return (given) => `${name}() ${takesBetween(least, most, given)}`;
}

/** The `keywordError` of a function that does not give its name. */
export function namelessKeywordError(keyword: string): string {
  return `this function got an unexpected keyword argument '${keyword}'`;
}

/** An integer that must fit in 32 bits. */
export function narrowedToInt(integer: Int): number {
  if (integer >= 2 ** 31) throw overflowError("signed integer is greater than maximum");
  if (integer < -(2 ** 31)) throw overflowError("signed integer is less than minimum");
  return Number(integer);
}

/** Whether a value offers any conversion to a number, or is complex. */
export function isNumeric(value: Value): boolean {
  if (typeof value !== "object") return typeof value !== "string";
  return value instanceof PyComplex || ["__index__", "__int__", "__float__"].some((name) => value.type.lookup(name));
}

/** Arguments as they would be written in a call. */
export function argumentTexts(args: readonly Value[], keywords?: PyDict): string[] {
  const texts = args.map(repr);
  keywords?.forEach((key, value) => {
    texts.push(`${str(key)}=${repr(value)}`);
  });
  return texts;
}
