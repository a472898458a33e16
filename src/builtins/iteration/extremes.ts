/** `min` and `max`. Of equal items, both keep the first. */

import { isTrue } from "../../runtime/conversions.ts";
import type { FunctionDefinition } from "../../runtime/define/builtin-function.ts";
import { functions } from "../../runtime/define/builtin-function.ts";
import { typeError, valueError } from "../../runtime/exceptions/errors.ts";
import { pollInterrupt } from "../../runtime/interrupts.ts";
import { iterate } from "../../runtime/iteration.ts";
import type { Value } from "../../runtime/object.ts";
import { compare, GREATER, isLess } from "../../runtime/operators/compare.ts";
import { callee } from "../../runtime/special.ts";
import { EMPTY_TUPLE, None, PyTuple } from "../../runtime/values.ts";
import { exactItems } from "../../types/sequence/collect.ts";

function isGreater(left: Value, right: Value): boolean {
  if (typeof left === "number" && typeof right === "number") return left > right;
  return isTrue(typeof left === "object" ? left.op$gt(right) : compare(GREATER, left, right));
}

function beats(candidate: Value, best: Value, wantsLeast: boolean): boolean {
  return wantsLeast ? isLess(candidate, best) : isGreater(candidate, best);
}

/** The extreme of an array, if it has only small integers. */
function extremeSmallInt(items: readonly Value[], wantsLeast: boolean): number | undefined {
  if (items.length === 0) return undefined;
  let best = items[0];
  if (typeof best !== "number") return undefined;
  for (let i = 1; i < items.length; i++) {
    const item = items[i];
    if (typeof item !== "number") return undefined;
    if (wantsLeast ? item < best : item > best) best = item;
  }
  return best;
}

function extremeItem(iterable: Value, key: Value | undefined, wantsLeast: boolean): Value | undefined {
  const items = key === undefined ? exactItems(iterable) : undefined;
  const quick = items === undefined ? undefined : extremeSmallInt(items, wantsLeast);
  if (quick !== undefined) return quick;
  const iterator = iterate(iterable);
  let best: Value | undefined;
  let bestRank: Value | undefined;
  for (let item = iterator.next(); item !== undefined; item = iterator.next()) {
    const rank = key === undefined ? item : callee(key).call(item);
    if (bestRank === undefined || beats(rank, bestRank, wantsLeast)) {
      best = item;
      bestRank = rank;
    }
    pollInterrupt();
  }
  return best;
}

export function extreme(
  name: "min" | "max",
  first: Value,
  others: readonly Value[],
  key?: Value,
  fallback?: Value,
): Value {
  if (others.length > 0 && fallback !== undefined) {
    throw typeError(`Cannot specify a default for ${name}() with multiple positional arguments`);
  }
  const best =
    extremeItem(others.length > 0 ? new PyTuple([first, ...others]) : first, key, name === "min") ?? fallback;
  if (best === undefined) throw valueError(`${name}() iterable argument is empty`);
  return best;
}

function extremeFunction(name: "min" | "max", adjective: string): FunctionDefinition {
  const wantsLeast = name === "min";
  return {
    signature: "iterable, /, *others, default=?, key=None",
    doc: `${name}(iterable) gives the ${adjective} item, and ${name}(a, b, ...) the ${adjective} argument.`,
    arityError: () => `${name} expected at least 1 argument, got 0`,
    shortcut(first, second, third, excess) {
      if (first === undefined || excess !== undefined) return undefined;
      if (second === undefined) return extreme(name, first, EMPTY_TUPLE.items);
      const best = beats(second, first, wantsLeast) ? second : first;
      return third !== undefined && beats(third, best, wantsLeast) ? third : best;
    },
    call: (first, others: PyTuple, fallback: Value | undefined, key) =>
      extreme(name, first, others.items, key === None ? undefined : key, fallback),
  };
}

export const extremeFunctions = functions({
  min: extremeFunction("min", "smallest"),
  max: extremeFunction("max", "largest"),
});
